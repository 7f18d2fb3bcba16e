"""The API under 200 clients, beside `/healthz`; and its memory over 100,000 different keys. It needs wrk."""

import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

LEAST_ROUNDS = 3
KEYS_AFTER_FIRST_ROUND = 100_000

# Both are driven by a script, so that the load costs the same to make. No key is sent twice.
HEALTH = 'function request() return wrk.format("GET", "/healthz") end'
COMPARE = """
n = FIRST
function request()
  n = n + 1
  local body = '{"key": {"type": "quantity", "answer": "%d m/s"}, "response": "%.3f km/s"}'
  return wrk.format("POST", "/api/v1/compare", {["Content-Type"] = "application/json"}, body:format(n, n / 1000))
end
"""


@dataclass(frozen=True)
class LoadResult:
    """What one run of wrk measured."""

    per_second: float
    requests: int


@dataclass(frozen=True)
class Round:
    """A run on each route, and the workers' memory afterwards."""

    health: LoadResult
    compare: LoadResult
    megabytes: float


def apply_load(url: str, script_file: Path, script: str) -> LoadResult:
    """Send the requests that a Lua script makes, from 200 clients for 8 seconds."""
    script_file.write_text(script)
    command = ["wrk", "-t1", "-c200", "-d8s", "--timeout", "10s", "-s", str(script_file), url]
    report = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    assert "Non-2xx" not in report and "Socket errors" not in report, report
    per_second = re.search(r"Requests/sec: +(\S+)", report)[1]
    requests = re.search(r"(\d+) requests in", report)[1]
    return LoadResult(float(per_second), int(requests))


def workers_memory(server_pid: int) -> float:
    """The resident memory of the server's workers together, in MB."""
    workers = Path(f"/proc/{server_pid}/task/{server_pid}/children").read_text().split()
    kilobytes = 0
    for worker in workers:
        status = Path(f"/proc/{worker}/status").read_text()
        kilobytes += int(re.search(r"VmRSS:\s+(\d+)", status)[1])
    return kilobytes / 1000


def keys_sent(rounds: list[Round]) -> int:
    return sum(each.compare.requests for each in rounds)


def measure(url: str, server_pid: int, script_file: Path) -> list[Round]:
    """Run rounds until there are enough for a median, and enough keys to show a leak."""
    rounds = []
    while len(rounds) < LEAST_ROUNDS or keys_sent(rounds[1:]) < KEYS_AFTER_FIRST_ROUND:
        first_key = 10**6 * (len(rounds) + 1)
        health = apply_load(url, script_file, HEALTH)
        compare = apply_load(url, script_file, COMPARE.replace("FIRST", str(first_key)))
        rounds.append(Round(health, compare, workers_memory(server_pid)))
    return rounds


def print_results(rounds: list[Round]) -> None:
    health = median(each.health.per_second for each in rounds)
    compare = median(each.compare.per_second for each in rounds)
    print(
        f"200 clients, no errors: /healthz {health:,.0f} a second, "
        f"compare {compare:,.0f}: ratio {compare / health:.2f}"
    )
    first, last = rounds[0], rounds[-1]
    print(
        f"workers' memory: {first.megabytes:.0f} MB after {first.compare.requests:,} keys, "
        f"{last.megabytes:.0f} MB after {keys_sent(rounds):,}"
    )


def main(folder: Path) -> None:
    options = ["--port", "0", "--workers", "2", "--database", folder / "db"]
    command = [sys.executable, "-m", "apsides", "serve", *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            url = re.search(r"http://\S+", server.stdout.readline())[0]
            rounds = measure(url, server.pid, folder / "load.lua")
        finally:
            server.terminate()
    print_results(rounds)


if __name__ == "__main__":
    with TemporaryDirectory() as temporary:
        main(Path(temporary))
