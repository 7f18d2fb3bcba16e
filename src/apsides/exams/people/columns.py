"""Which columns say who a row is about."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache

from ...errors import ApsidesError, did_you_mean
from ...spreadsheets.cells import is_date, is_spoilt_id, squeezed, squeezed_set
from ...spreadsheets.rich_text import plain_text
from ...spreadsheets.tables import Table
from ...wording import listed
from .person import Person

# A column's role is what it says of a student. Each kind of id is a role, named by its
# squeezed heading, and they stand here in the order in which we prefer them.
_NUMBERS = (
    "studentid studentnumber studentno matriculationnumber matrikelnummer sisuserid sisid idnumber idnummer "
    "numerodidentification numerodeid orgdefinedid student id userid candidatenumber rollnumber rollno sid"
).split()
LOGINS = "username sisloginid login loginid netid anmeldename nomdutilisateur nombredeusuario".split()
_IDS = [*_NUMBERS, *LOGINS, "integrationid"]
ID_ROLES = ("chosen", *_IDS, "email")
_NAME_ROLES = ("name", "first", "last")

_HEADINGS = {
    "email": squeezed_set(
        "email, email address, mail, E-Mail-Adresse, adresse de courriel, adresse e-mail, courriel, "
        "dirección de correo, dirección de correo electrónico, correo electrónico, correo, indirizzo email, "
        "endereço de email, e-mailadres, "
        "e-postadress, e-postadresse, sähköpostiosoite, адрес электронной почты"
    ),
    "name": squeezed_set("name, full name, student name, nom complet, nombre completo, vollständiger Name"),
    "first": squeezed_set(
        "first name, given name, forename, first, Vorname, prénom, nombre, nome, voornaam, imię, имя, förnamn"
    ),
    "last": squeezed_set(
        "last name, surname, family name, last, Nachname, nom, nom de famille, apellidos, apellido, cognome, "
        "sobrenome, achternaam, nazwisko, фамилия, efternamn"
    ),
    "version": squeezed_set(
        "version, version code, version number, code, paper code, exam code, exam version, paper version, "
        "variant code"
    ),
    **{id: frozenset({id}) for id in _IDS},
}
_ROLES = {heading: role for role, headings in _HEADINGS.items() for heading in headings}

# What a form or a quiz may put round a heading: "900: Enter your student ID (8 digits)".
_QUESTION_NUMBER = re.compile(r"^\d+: ")
_ASKING = re.compile(
    r"(?i)^(?:please )?(?:(?:what is|what's|enter|type|write|give|copy) )?(?:your|the) |\s\(.*\)\W*$"
)
_ASKS_FOR_VERSION = re.compile(r"(?i)^(?!\W*(?:\w+ ?)?\d).*\b(?:version (?:code|number)|which version)\b")
_REPEAT_NUMBER = re.compile(r"(?i)(?<=name|mail)\d$")  # Microsoft Forms writes "Email2"
_EMAIL = re.compile(r"[^@\s]+@[\w.-]+")
_NOT_GIVEN = frozenset({"", "-", "n/a", "anonymous", "anonym", "anonyme", "anónimo", "anonimo", "anoniem"})
_LONGEST_HEADING = 200
LONGEST_NAME = 500

# By role, what a row says.
Details = Mapping[str, str]


@lru_cache(maxsize=4096)
def role_of(heading: str) -> str | None:
    """The role that a heading, or the text of a question, stands for."""
    if len(heading) > _LONGEST_HEADING:
        return None
    question = _QUESTION_NUMBER.sub("", plain_text(heading)).strip()
    subject = _REPEAT_NUMBER.sub("", _ASKING.sub("", question))
    if role := _ROLES.get(squeezed(subject)):
        return role
    if _ASKS_FOR_VERSION.match(question):
        return "version"
    return None


class IdentityColumns:
    """By role, the columns that say who a student is, or which version they sat."""

    def __init__(self, headings: Sequence[str], id_column: str | None = None) -> None:
        self.by_role: dict[str, list[int]] = {}
        for at, heading in enumerate(headings):
            if role := role_of(heading):
                self.by_role.setdefault(role, []).append(at)
        self._settle_double_meanings(headings)
        if id_column:
            self.choose("chosen", headings, id_column)

    def _settle_double_meanings(self, headings: Sequence[str]) -> None:
        """What "ID", "Student" and "Name" mean depends on the headings beside them."""
        roles = self.by_role
        if {"completiontime", "starttime", "startzeit"} & set(map(squeezed, headings)):
            self._drop_row_numbers()
        has_name = any(role in roles for role in _NAME_ROLES)
        has_other_id = any(role in roles for role in _IDS if role != "student")
        if "student" in roles and has_other_id and not has_name:
            roles["name"] = roles.pop("student")  # as in Canvas
        if "name" in roles and "first" in roles and "last" not in roles:
            roles["last"] = roles.pop("name")  # as in German

    def _drop_row_numbers(self) -> None:
        """Microsoft Forms numbers its rows under "ID"."""
        if questions := self.by_role.pop("id", [])[1:]:
            self.by_role["id"] = questions

    def choose(self, role: str, headings: Sequence[str], wanted: str) -> None:
        """Gives a role to the column that the instructor names, if there is one."""
        for at, heading in enumerate(headings):
            if squeezed(wanted) in (squeezed(heading), squeezed(_QUESTION_NUMBER.sub("", heading))):
                self.by_role[role] = [at]
                return

    def look_at(self, table: Table) -> None:
        """Finds by their content what headings in another language hide."""
        if not table.rows:
            return
        # Microsoft Forms: a row number, then when it was begun and ended.
        starts_with_id = 0 in self.by_role.get("id", []) and len(table.headings) > 2
        if starts_with_id and all(is_date(row.cells[1]) and is_date(row.cells[2]) for row in table.rows):
            self._drop_row_numbers()
        for at in table.columns_other_than(self.columns()):
            cells = table.filled_cells(at)
            if cells and all(map(_EMAIL.fullmatch, cells)) and not self._is_shared(table, at):
                self.by_role.setdefault("email", []).append(at)

    def _is_shared(self, table: Table, column: int) -> bool:
        """Whether several students have one value there, as they have their marker's address."""
        pairs = {(row.cells[column], self.person(row.cells).id) for row in table.rows if row.cells[column]}
        return len(pairs) > len({value for value, _ in pairs})

    def __len__(self) -> int:
        return len(self.by_role)

    def columns(self) -> set[int]:
        return {at for columns in self.by_role.values() for at in columns}

    @property
    def id_roles(self) -> list[str]:
        return [role for role in ID_ROLES if role in self.by_role]

    def details(self, cells: Sequence[str]) -> dict[str, str]:
        """Of two columns with one role, such as a form's "Email" and its question "Your email", the first that is filled."""
        details = {}
        for role, columns in self.by_role.items():
            filled = (cells[at] for at in columns if is_given(cells[at]))
            details[role] = next(filled, "")
        return details

    def person(self, cells: Sequence[str]) -> Person:
        return person_of(self.details(cells))

    def describe(self, table: Table) -> str:
        """Which column says what, for the account of how a file was read."""
        kinds = {"id": self.id_roles, "name": list(_NAME_ROLES), "version": ["version"]}
        said = []
        for kind, roles in kinds.items():
            columns = dict.fromkeys(at for role in roles for at in self.by_role.get(role, []))
            if columns:
                said.append(f"{kind} from {listed(map(table.title, columns))}")
        return "; ".join(said)


def is_given(cell: str) -> bool:
    """Whether a cell says anything. "N/A" and "anonymous" do not."""
    return cell.removeprefix("#").casefold() not in _NOT_GIVEN


def person_of(details: Details) -> Person:
    """The name and the ids that a row gives."""

    def detail(role: str) -> str:
        return " ".join(details.get(role, "").split())

    # Brightspace writes # before an id.
    ids = {role: detail(role).removeprefix("#") for role in ID_ROLES if details.get(role)}
    name = detail("name") or f"{detail('first')} {detail('last')}".strip()
    return Person(name, ids)


def spoilt_id(details: Details) -> str | None:
    """The preferred id, if a spreadsheet has changed it beyond repair."""
    id = next((details[role] for role in ID_ROLES if details.get(role)), "")
    return id if is_spoilt_id(id) else None


def check_chosen(table: Table, columns: IdentityColumns, role: str, wanted: str | None) -> None:
    """Refuse a table that lacks the column that the instructor named."""
    if wanted and role not in columns.by_role:
        raise ApsidesError(
            f'{table.name}: there is no column "{wanted}".{did_you_mean(wanted, table.headings)}'
        )
