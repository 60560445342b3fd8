"""Inkscape's way into refit: runs the jar that lies beside this file, and hands the drawing back."""

import argparse
import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

JAR = Path(__file__).resolve().with_name("refit.jar")
NEEDS_JAVA = "Refit needs Java 17 or later, and {}. Install it, or set JAVA_HOME, and start Inkscape again."
MOST_WARNINGS = 12


def read_arguments():
    parser = argparse.ArgumentParser(allow_abbrev=False)
    parser.add_argument("--id", action="append", default=[])
    parser.add_argument("--selected-nodes", action="append")
    parser.add_argument("--preset", default="auto")
    parser.add_argument("--tolerance", type=float, default=0)
    parser.add_argument("--centerline", default="false")
    parser.add_argument("drawing")
    return parser.parse_known_args()[0]


def find_java():
    home = os.environ.get("JAVA_HOME")
    return (home and shutil.which("java", path=os.path.join(home, "bin"))) or shutil.which("java")


def selector(name):
    """An id with CSS's escapes, in ASCII, so that it passes through any locale."""
    return "#" + "".join(c if c.isascii() and c.isalnum() else f"\\{ord(c):06x}" for c in name)


def warnings(report):
    messages = [each for file in json.loads(report)["files"] for each in file["messages"]]
    lines = [f"{each['id'] or 'The drawing'}: {each['text']}\n" for each in messages if each["level"] == "warning"]
    rest = len(lines) - MOST_WARNINGS
    return "".join(lines[:MOST_WARNINGS]) + (f"and {rest} more\n" if rest > 0 else "")


def flags(arguments):
    chosen = [f"--only={selector(name)}" for name in arguments.id]
    if chosen:
        chosen.append("--trace-images")
    if arguments.preset != "none":
        chosen.append(f"--preset={arguments.preset}")
    if arguments.tolerance > 0:
        chosen.append(f"--tolerance={arguments.tolerance:g}")
    if arguments.centerline == "true":
        chosen.append("--centerline")
    return chosen


def main():
    arguments, java = read_arguments(), find_java()
    if not java:
        sys.exit(NEEDS_JAVA.format("found none"))
    if not JAR.is_file():
        sys.exit(f"Refit is not fully installed: {JAR} is missing.")
    drawing = Path(arguments.drawing).read_bytes()
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder, "report.json")
        run = subprocess.run(
            [java, "-XX:TieredStopAtLevel=1", "-jar", str(JAR), *flags(arguments), f"--report={report}", "-"],
            input=drawing,
            capture_output=True,
            check=False,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        warned = warnings(report.read_bytes()) if run.returncode == 0 else ""
    messages = run.stderr.decode(errors="replace").replace("<stdin>", "drawing")
    if "UnsupportedClassVersionError" in messages:
        sys.exit(NEEDS_JAVA.format(f"{java} is older"))
    if run.returncode:
        sys.exit(messages)
    # Inkscape shows all that is said in a dialog, so a run that did its work says only its warnings.
    sys.stderr.write(messages if run.stdout == drawing else warned)
    sys.stdout.buffer.write(run.stdout)


if __name__ == "__main__":
    main()
