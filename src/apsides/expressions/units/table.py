"""The units that we know, and every way of spelling them.

The sizes are frozen here so that a seed gives the same numbers in every release. The tests hold them
against Pint's definitions. The masses and radii of the Sun, Earth and Jupiter follow the IAU's nominal
values (2015 Resolution B3).
"""

from math import pi, tau
from typing import NamedTuple

from . import dimension as dim
from .dimension import Dimension


class Definition(NamedTuple):
    """A unit without a prefix. Each list of spellings is one string, with spaces between its items."""

    size: float  # in SI
    dimension: Dimension
    prefixes: str = ""  # those that it may take
    words: str = ""  # full names: any case, with or without a plural s
    spellings: str = ""  # other abbreviations, exact in case
    latex: str = ""  # where it is not just the symbol, upright


class UnitPrefix(NamedTuple):
    """An SI prefix."""

    size: float
    spellings: str  # its other symbols
    words: str


_YEAR = 365.25 * 86400  # the Julian year, s
_AU = 149597870700.0  # m
_G = 6.67430e-11  # m³/(kg s²); the IAU gives each body's GM, not its mass
_EV = 1.602176634e-19  # J
_LIGHT = 299792458.0  # m/s

# fmt: off
DEFINITIONS = {
    "m": Definition(1, dim.LENGTH, "f p n µ m c d k M G T", "meter metre mètre metro метр 米", "м mtr"),
    "g": Definition(1e-3, dim.MASS, "µ m k M G", "gram gramme gramm gramo grama 克", "г gm"),
    "s": Definition(1, dim.TIME, "f p n µ m k M G", "second sec seconde sekunde sekunden sek segundo seg 秒",
                    "с сек"),
    "A": Definition(1, Dimension(current=1), "", "ampere amp"),
    "K": Definition(1, dim.TEMPERATURE, "m k M", "kelvin degree_kelvin degrees_kelvin degrees_k deg_k", "К °K"),
    "mol": Definition(1, Dimension(amount=1), "", "mole"),
    "N": Definition(1, dim.FORCE, "p n µ m k M G", "newton", "Н"),
    "J": Definition(1, dim.ENERGY, "a f p n µ m k M G T P", "joule julio 焦 焦耳", "Дж"),
    "W": Definition(1, dim.POWER, "µ m k M G T", "watt", "Вт"),
    "Pa": Definition(1, Dimension(1, -1, -2), "k M G", "pascal", "Па"),
    "C": Definition(1, dim.CHARGE, "p n µ m", "coulomb", "Кл"),
    "V": Definition(1, dim.ENERGY.over(dim.CHARGE), "m k M", "volt"),
    "Hz": Definition(1, dim.FREQUENCY, "n µ m k M G T P", "hertz", "Гц cps"),
    "eV": Definition(_EV, dim.ENERGY, "µ m k M G T", "electronvolt electron_volt", "эВ"),
    "erg": Definition(1e-7, dim.ENERGY, "", "erg эрг"),
    "dyn": Definition(1e-5, dim.FORCE, "", "dyne"),
    "cal": Definition(4.184, dim.ENERGY, "k", "calorie"),
    "Wh": Definition(3600, dim.ENERGY, "k M G"),
    "t": Definition(1e3, dim.MASS, "", "tonne metric_ton"),
    "lb": Definition(0.45359237, dim.MASS, "", "pound lb"),
    "u": Definition(1.66053906892e-27, dim.MASS, "", "amu dalton atomic_mass_unit", "Da"),
    "min": Definition(60, dim.TIME, "", "minute min minuten minuto мин 分 分钟", "mn"),
    "h": Definition(3600, dim.TIME, "", "hour hr heure stunde stunden std hora час часа часов 小时 時間",
                    "ч"),
    "d": Definition(86400, dim.TIME, "", "day jour tag tage día dia сут суток дней дня 天 日"),
    "week": Definition(7 * 86400, dim.TIME, "", "week wk"),
    "month": Definition(_YEAR / 12, dim.TIME, "", "month mo mth mois monat monate mes meses"),
    "yr": Definition(_YEAR, dim.TIME, "k M G",
                     "year yr earth_year an année jahr jahre año ano год года лет 年", "y a"),
    "century": Definition(100 * _YEAR, dim.TIME, "", "century centuries cy siècle siglo jahrhundert"),
    "Å": Definition(1e-10, dim.LENGTH, "", "angstrom ångström angström", "A°", latex=r"\text{Å}"),
    "in": Definition(0.0254, dim.LENGTH, "", "inch inches"),
    "ft": Definition(0.3048, dim.LENGTH, "", "foot feet"),
    "yd": Definition(0.9144, dim.LENGTH, "", "yard"),
    "mi": Definition(1609.344, dim.LENGTH, "", "mile"),
    "barn": Definition(1e-28, Dimension(length=2), "f p n µ m k", "barn", "b"),
    "au": Definition(_AU, dim.LENGTH, "", "astronomical_unit a.u. a.u ua u.a. u.a а.е. а.е 天文单位",
                     "AU AUs AE"),
    "ly": Definition(_LIGHT * _YEAR, dim.LENGTH, "k M G",
                     "lightyear light_year lyr lichtjahr lichtjahre 光年", "Lj"),
    "pc": Definition(_AU * 648000 / pi, dim.LENGTH, "k M G", "parsec", "пк"),
    "c": Definition(_LIGHT, dim.SPEED, latex="c"),
    "M_sun": Definition(1.3271244e20 / _G, dim.MASS, "",
                        "m_sun msun m_sol msol m_solar m☉ m_☉ solar_mass solar_masses sun_mass sun_masses "
                        "sonnenmasse sonnenmassen masse_solaire masses_solaires masas_solares",
                        latex=r"M_\odot"),
    "M_earth": Definition(3.986004e14 / _G, dim.MASS, "", "m_earth mearth m⊕ m_⊕ earth_mass earth_masses",
                          "M_E", r"M_\oplus"),
    "M_jupiter": Definition(1.2668653e17 / _G, dim.MASS, "",
                            "m_jupiter mjupiter m_jup mjup jupiter_mass jupiter_masses", "M_J",
                            r"M_\mathrm{J}"),
    "R_sun": Definition(6.957e8, dim.LENGTH, "", "r_sun rsun r_sol r☉ r_☉ solar_radius solar_radii",
                        latex=r"R_\odot"),
    "R_earth": Definition(6.3781e6, dim.LENGTH, "", "r_earth rearth r⊕ r_⊕ earth_radius earth_radii", "R_E",
                          r"R_\oplus"),
    "R_jupiter": Definition(7.1492e7, dim.LENGTH, "", "r_jupiter r_jup rjup jupiter_radius jupiter_radii",
                            "R_J", r"R_\mathrm{J}"),
    "L_sun": Definition(3.828e26, dim.POWER, "", "l_sun lsun l☉ l_☉ solar_luminosity solar_luminosities",
                        latex=r"L_\odot"),
    "%": Definition(0.01, dim.NUMBER, "", "percent per_cent", latex=r"\%"),
    "orbit": Definition(1, dim.NUMBER, "", "orbit"),
    "rad": Definition(1, dim.NUMBER, "n µ m", "radian rad radiane radiante рад 弧度"),
    "deg": Definition(pi / 180, dim.NUMBER, "", "degree deg degré grado grau градус градусов град 度",
                      "° Grad"),
    "arcmin": Definition(pi / 10800, dim.NUMBER, "",
                         "arcmin arcminute arc_minute arc_min minute_of_arc minutes_of_arc", "'"),
    "arcsec": Definition(pi / 648000, dim.NUMBER, "µ m",
                         "arcsec arcsecond arc_second arc_sec second_of_arc seconds_of_arc", "\" ''"),
    "sr": Definition(1, dim.NUMBER, "", "steradian"),
    "rev": Definition(tau, dim.NUMBER, "", "revolution rev turn cycle tour tr об"),
}

# Shorthands that stand for several factors, or for a prefixed unit.
SHORTHANDS = {
    "kph": (("km", 1), ("h", -1)), "kmph": (("km", 1), ("h", -1)), "kmh": (("km", 1), ("h", -1)),
    "mph": (("mi", 1), ("h", -1)), "mps": (("m", 1), ("s", -1)),
    "kps": (("km", 1), ("s", -1)), "kmps": (("km", 1), ("s", -1)),
    "rpm": (("rev", 1), ("min", -1)), "rps": (("rev", 1), ("s", -1)),
    "micron": (("µm", 1),), "microns": (("µm", 1),), "fermi": (("fm", 1),), "mas": (("marcsec", 1),),
    "μas": (("µarcsec", 1),), "uas": (("µarcsec", 1),), "microas": (("µarcsec", 1),),
    "kgs": (("kg", 1),), "kms": (("km", 1),), "kilo": (("kg", 1),), "kilos": (("kg", 1),),
    "公里": (("km", 1),), "公斤": (("kg", 1),),
}

PREFIXES = {
    "a": UnitPrefix(1e-18, "", "atto"),
    "f": UnitPrefix(1e-15, "ф", "femto"),
    "p": UnitPrefix(1e-12, "п", "pico"),
    "n": UnitPrefix(1e-9, "н", "nano"),
    "µ": UnitPrefix(1e-6, "μ u мк", "micro µ μ"),
    "m": UnitPrefix(1e-3, "м", "milli"),
    "c": UnitPrefix(1e-2, "с", "centi zenti"),
    "d": UnitPrefix(1e-1, "", "deci"),
    "k": UnitPrefix(1e3, "к", "kilo kiló quilô 千"),
    "M": UnitPrefix(1e6, "М", "mega"),
    "G": UnitPrefix(1e9, "Г", "giga"),
    "T": UnitPrefix(1e12, "", "tera"),
    "P": UnitPrefix(1e15, "", "peta"),
}
# fmt: on

ANGLES = frozenset({"rad", "deg", "arcmin", "arcsec"})
