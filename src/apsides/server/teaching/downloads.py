"""Sending a folder of files as one download."""

from pathlib import Path
from tempfile import TemporaryFile
from zipfile import ZipFile

from flask import Response, send_file
from werkzeug.exceptions import NotFound


def zipped(folder: Path, name: str) -> Response:
    files = sorted(path for path in folder.glob("[!.]*") if path.is_file())
    if not files:
        raise NotFound("There are no such files.")
    archive = TemporaryFile()  # noqa: SIM115 (the response closes it)
    with ZipFile(archive, "w") as zip_file:
        for path in files:
            zip_file.write(path, path.name)
    archive.seek(0)
    return send_file(archive, "application/zip", as_attachment=True, download_name=name, max_age=0)
