"""Finding the student that a row is about, or saying why that is not sure."""

import re
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from ...errors import ApsidesError
from .columns import LOGINS
from .names import likeness, name_key, words_of
from .person import Person, canonical

# Numbers that an LMS gives its users. One may equal a classmate's registration number by chance.
_LMS_NUMBERS = ("id", "userid")
_NUMBER_FORMAT = re.compile(r"(\d+)[.,]00?|(\d{1,3}(?:[,. ]\d{3})+)")  # 5101.00 and 5,101


class Unidentified(ApsidesError):
    """A row cannot be given to one student. The message goes on from the row's name."""


class Found(NamedTuple):
    """The person that a row is about."""

    at: int  # in the directory
    doubt: str = ""  # why the row may be somebody else's; it goes on from the row's name


class Directory:
    """Finds people by any id that is known for them. A name serves only where there is no id."""

    def __init__(self, people: Iterable[Person] = ()) -> None:
        self.people: list[Person] = []
        self._by_id: dict[str, set[int]] = defaultdict(set)
        self._by_name: dict[str, set[int]] = defaultdict(set)
        self._by_word: dict[str, set[int]] = defaultdict(set)
        self._by_login: dict[str, set[int]] = defaultdict(set)
        self._by_mailbox: dict[str, set[int]] = defaultdict(set)
        for person in people:
            self.add(person)

    def add(self, person: Person) -> int:
        """Add a person, and return their place."""
        at = len(self.people)
        self.people.append(person)
        for id in person.ids.values() or [person.name]:
            self._by_id[canonical(id)].add(at)
        for login in _logins(person):
            self._by_login[login].add(at)
        for mailbox in _mailboxes(person):
            self._by_mailbox[mailbox].add(at)
        self._by_name[name_key(person.name)].add(at)
        for word in words_of(person.name):
            self._by_word[word].add(at)
        return at

    def identify(self, person: Person) -> Found | None:
        """None for a stranger. Raises `Unidentified` where the row could be two people."""
        holders = self._holders_by_role(person)
        if holders:
            at = self._only(holders.values())
            return Found(at, self._doubt(person, at, set(holders)))
        if by_login := self._by_login_or_mailbox(person):
            return self._confirmed_by_name(person, self._only([by_login]))
        named = {at for at in self.namesakes(person) if not (person.ids and self.people[at].ids)}
        if named:
            return Found(self._only([named]))
        return None

    def namesakes(self, person: Person) -> list[int]:
        """The places of those with this person's name, in any order of its words."""
        key = name_key(person.name)
        return sorted(self._by_name.get(key, ())) if key else []

    def _holders_by_role(self, person: Person) -> dict[str, set[int]]:
        """For each id of the row that we know, the people who have it."""
        found: dict[str, set[int]] = {}
        for role, id in person.ids.items():
            holders = self._holders(role, id)
            if found and role in _LMS_NUMBERS:
                holders = {at for at in holders if role in self.people[at].ids}
            if holders:
                found[role] = holders
        return found

    def _holders(self, role: str, id: str) -> set[int]:
        """One student's LMS id may be another's registration number: the same kind of id decides."""
        id = canonical(id)
        if id not in self._by_id and (number := _NUMBER_FORMAT.fullmatch(id)):
            id = canonical(number[1] or re.sub(r"\D", "", number[2]))
        holders = self._by_id.get(id, set())
        if len(holders) < 2:
            return holders
        of_that_kind = {at for at in holders if canonical(self.people[at].ids.get(role, "")) == id}
        as_main_id = {at for at in holders if canonical(self.people[at].id) == id}
        return of_that_kind or as_main_id or holders

    def _only(self, groups: Iterable[set[int]]) -> int:
        """The one person who is in every group."""
        groups = list(groups)
        common = set.intersection(*groups)
        if len(common) == 1:
            return common.pop()
        first, second, *_ = sorted(set.union(*groups))
        raise Unidentified(f"could be {self.people[first]} or {self.people[second]}")

    def _doubt(self, person: Person, at: int, known_roles: set[str]) -> str:
        """A mistyped id may be a classmate's, so the row's name and other ids must bear it out."""
        student = self.people[at]
        other_id = _contradicting_id(person, student, known_roles)
        if not (words_of(person.name) and words_of(student.name)):
            if other_id:
                return f'has an id of {student}, but "{other_id}" is not theirs'
            return ""
        names = likeness(person.name, student.name)
        if names.is_same:
            return ""
        if rival := self._better_named(person, than=student):
            raise Unidentified(f"has the id of {student}, but the name of {rival}")
        if names.fits:
            return ""
        if other_id and not names.shared:
            raise Unidentified(f'has an id of {student}, but neither the name nor "{other_id}" is theirs')
        return f"has the id of {student}, but another name"

    def _better_named(self, person: Person, than: Person) -> Person | None:
        """Somebody whose name is more like the row's than this student's is."""
        sharing = {at for word in words_of(person.name) for at in self._by_word.get(word, ())}
        best = likeness(person.name, than.name)
        rival = None
        for at in sorted(sharing):
            names = likeness(person.name, self.people[at].name)
            if names.nearly_fits and names > best:
                best = names
                rival = self.people[at]
        return rival

    def _by_login_or_mailbox(self, person: Person) -> set[int]:
        """An LMS lists "mholt", and a form collects "mholt@example.edu"; or the other way round."""
        found: set[int] = set()
        for mailbox in _mailboxes(person):
            found |= self._by_login.get(mailbox, set())
        for login in _logins(person):
            found |= self._by_mailbox.get(login, set())
        return found

    def _confirmed_by_name(self, person: Person, at: int) -> Found:
        """A login that only resembles an email needs the name to bear it out."""
        student = self.people[at]
        if not (person.name and student.name):
            return Found(at, f"matches {student} only by what stands before the @ of an email")
        if likeness(person.name, student.name).fits and not self._better_named(person, than=student):
            return Found(at)
        raise Unidentified(f"has the login of {student}, but another name")


def _logins(person: Person) -> set[str]:
    """A login may stand under any heading, but a bare number there is something else."""
    return {
        canonical(id)
        for role, id in person.ids.items()
        if "@" not in id and (role in LOGINS or not id.isdecimal() or len(id) > 5)
    }


def _mailboxes(person: Person) -> set[str]:
    """What stands before the @ of each email."""
    return {canonical(id.partition("@")[0]) for id in person.ids.values() if "@" in id}


def _contradicting_id(person: Person, student: Person, known_roles: set[str]) -> str:
    """An id of the row that we do not know, though we would if the row were this student's."""
    has_email = any("@" in id for id in student.ids.values())
    rests_on_lms_number = known_roles <= set(_LMS_NUMBERS) and known_roles.isdisjoint(student.ids)
    for role, id in person.ids.items():
        if role in known_roles:
            rests_on_lms_number = False  # the ids that follow are less preferred
        elif role in student.ids or rests_on_lms_number or (has_email and "@" in id):
            return id
    return ""
