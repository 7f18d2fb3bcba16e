"""The rules of the layout that `lint-imports` does not cover."""

import ast
from collections import defaultdict
from graphlib import TopologicalSorter

import grimp
from support import ROOT

from apsides.grading.types import ANSWER_TYPES

SOURCE = ROOT / "src" / "apsides"
TREES = {path.relative_to(SOURCE).as_posix(): ast.parse(path.read_bytes()) for path in SOURCE.rglob("*.py")}


def test_no_modules_import_each_other_even_by_way_of_others():
    graph = grimp.build_graph("apsides", cache_dir=None)
    imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
    assert len(list(TopologicalSorter(imports).static_order())) == len(imports)  # a cycle raises


def test_a_class_name_means_one_thing():
    homes = defaultdict(list)
    for file, tree in TREES.items():
        for node in ast.walk(tree):
            if isinstance(node, ast.ClassDef):
                homes[node.name.lstrip("_")].append(file)
    assert {name: files for name, files in homes.items() if len(files) > 1} == {}


def compares_a_type_by_name(node):
    if not isinstance(node, ast.Compare) or "type" not in ast.unparse(node.left).lower():
        return False
    return any(isinstance(piece, ast.Constant) and piece.value in ANSWER_TYPES for piece in ast.walk(node))


def test_only_an_answer_type_knows_its_own_name():
    found = [
        f"{file}:{node.lineno}"
        for file, tree in TREES.items()
        for node in ast.walk(tree)
        if compares_a_type_by_name(node)
    ]
    assert found == []


def test_each_package_has_a_folder_of_tests():
    packages = {path.parent.name for path in SOURCE.glob("*/__init__.py")}
    assert {
        package for package in packages if not list((ROOT / "tests" / package).rglob("test_*.py"))
    } == set()
