"""Servers, databases and browsers that the tests start for themselves, all on loopback."""

import os
import re
import signal
import subprocess
import sys
from contextlib import contextmanager, suppress
from html import unescape
from tempfile import TemporaryFile

import requests

from apsides.server.app import create_app
from apsides.server.practice.service import Practice
from apsides.server.site import Site
from apsides.server.storage.database import Database
from apsides.specs.bank import Bank

PROBLEM = "kepler-orbits/hohmann-transfer"


class Server:
    def __init__(self, *options):
        self.log = TemporaryFile("w+")  # noqa: SIM115
        command = [sys.executable, "-m", "apsides", "serve", "--port", "0", *map(str, options)]
        self.process = subprocess.Popen(
            command, stdout=subprocess.PIPE, stderr=self.log, text=True, start_new_session=True
        )
        found = re.search(r"http://\S+", self.process.stdout.readline())
        assert found, self.said()
        self.url = found[0]
        assert session().get(f"{self.url}/healthz", timeout=60).ok

    def said(self):
        self.log.seek(0)
        return self.log.read()

    def kill(self):
        with suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()
        self.process.stdout.close()


@contextmanager
def serving(*options):
    server = Server(*options)
    try:
        yield server
    finally:
        server.kill()


def session():
    client = requests.Session()
    client.trust_env = False
    return client


def app_for(place, *banks, **settings):
    return create_app(Site(Practice(Database(str(place)), Bank(banks)), **settings))


def hidden_fields(html):
    return {
        name: unescape(value)
        for name, value in re.findall(r'type="hidden" name="((?:was-answer-)?[\w.]+)" value="([^"]*)"', html)
    }


def answer(client, url, action="check", **answers):
    """Loads a page and sends its form, as a browser with no script would."""
    fields = {f"answer-{part.strip('_')}": text for part, text in answers.items()}
    reply = client.post(url, data=hidden_fields(client.get(url).text) | fields | {"action": action})
    assert reply.status_code in (200, 303), reply.text
    return client.get(url).text
