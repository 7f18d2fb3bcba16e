"""Passwords and other secrets, none of which is stored as it is."""

import unicodedata
from hashlib import sha256

from werkzeug.security import check_password_hash, generate_password_hash

from ...errors import ApsidesError

SHORTEST_PASSWORD = 12
_LONGEST_PASSWORD = 200
_FEWEST_DIFFERENT_CHARACTERS = 5


def hash_of_new(password: str, again: str) -> str:
    """What to store for a password that someone has chosen, and typed twice."""
    if password != again:
        raise ApsidesError("The two passwords differ. Type the same one in both boxes.")
    if not SHORTEST_PASSWORD <= len(password) <= _LONGEST_PASSWORD:
        raise ApsidesError(f"A password needs from {SHORTEST_PASSWORD} to {_LONGEST_PASSWORD} characters.")
    if len(set(password)) < _FEWEST_DIFFERENT_CHARACTERS:
        raise ApsidesError("That password is too easy to guess. Try a few unrelated words.")
    return _hash(password)


def matches(password: str, stored_hash: str) -> bool:
    """With no stored hash it takes just as long, so the time does not show which names have an account."""
    if not stored_hash:
        _hash(password)
        return False
    return check_password_hash(stored_hash, _as_on_any_keyboard(password))


def digest(secret: str) -> str:
    """What to store for a secret that is too long and random to be guessed."""
    return sha256(secret.encode(errors="replace")).hexdigest()


def _hash(password: str) -> str:
    return generate_password_hash(_as_on_any_keyboard(password), method="scrypt")


def _as_on_any_keyboard(password: str) -> str:
    """One keyboard sends "é" as one character, and another as two."""
    return unicodedata.normalize("NFKC", password)
