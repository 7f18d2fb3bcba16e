"""The installed package, away from the checkout. Dependencies are borrowed, so that this is quick."""

import ast
import json
import os
import re
import subprocess
import sys
import tomllib
from importlib.metadata import packages_distributions

import pytest
from support import ROOT, need

import apsides

# Needed, though never imported: pyproject.toml says why.
USED_WITHOUT_IMPORT = {"tzdata", "ziamath"}


def python(*arguments, **options):
    done = subprocess.run([sys.executable, *map(str, arguments)], capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_generate_works_from_an_installed_copy(tmp_path, source):
    if source == "wheel":
        python("-m", "build", "--no-isolation", "--outdir", tmp_path, ROOT)
        (package,) = tmp_path.glob("*.whl")
    else:
        need((ROOT / ".git").exists(), "a git checkout")
        package = f"git+{ROOT.as_uri()}"
    site = tmp_path / "site"
    python("-m", "pip", "install", "--no-deps", "--no-build-isolation", "--target", site, package)
    away = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}
    assert python("-c", "import apsides; print(apsides.__file__)", **away).startswith(str(site))
    first = json.loads(python(site / "bin" / "apsides", "list", "--json", **away))[0]
    assert "Answer:" in python(site / "bin" / "apsides", "generate", first["id"], "--solutions", **away)


def test_the_public_names_stay():
    assert set(apsides.__all__) >= {"ApsidesError", "Verdict", "closed_form", "compare", "load", "render"}
    assert all(hasattr(apsides, name) for name in apsides.__all__)


def normalised(package):
    return re.sub(r"[-_.]+", "-", package).lower()


def declared_packages():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return {normalised(re.match(r"[\w.-]+", requirement)[0]) for requirement in project["dependencies"]}


def imported_packages():
    """The packages that the source imports anywhere, by the names that pip knows them by."""
    modules = set()
    for path in (ROOT / "src").rglob("*.py"):
        for statement in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(statement, ast.Import):
                modules.update(alias.name for alias in statement.names)
            elif isinstance(statement, ast.ImportFrom) and statement.level == 0:
                modules.add(statement.module)
    outside = {module.partition(".")[0] for module in modules} - sys.stdlib_module_names - {"apsides"}
    providers = packages_distributions()
    # A package for another system, such as waitress, is not installed here.
    return {normalised(providers.get(module, [module])[0]) for module in outside}


def test_every_imported_package_is_declared():
    assert imported_packages() - declared_packages() == set()


def test_every_declared_package_is_used():
    assert declared_packages() - imported_packages() == USED_WITHOUT_IMPORT
