"""Inkscape's way into refit: runs the jar that lies beside this file, and hands the drawing back."""

import argparse
import os
import shutil
import subprocess
import sys
from pathlib import Path

JAR = Path(__file__).resolve().with_name("refit.jar")
NEEDS_JAVA = "Refit needs Java 17 or later, and {}. Install it, or set JAVA_HOME, and start Inkscape again."


def read_arguments():
    parser = argparse.ArgumentParser(allow_abbrev=False)
    parser.add_argument("--id", action="append", default=[])
    parser.add_argument("--selected-nodes", action="append")
    parser.add_argument("--preset", default="auto")
    parser.add_argument("--tolerance", type=float, default=0)
    parser.add_argument("drawing")
    return parser.parse_known_args()[0]


def find_java():
    home = os.environ.get("JAVA_HOME")
    return (home and shutil.which("java", path=os.path.join(home, "bin"))) or shutil.which("java")


def flags(arguments):
    chosen = [f"--only=#{name}" for name in arguments.id]
    if chosen:
        chosen.append("--trace-images")
    if arguments.preset != "none":
        chosen.append(f"--preset={arguments.preset}")
    if arguments.tolerance > 0:
        chosen.append(f"--tolerance={arguments.tolerance:g}")
    return chosen


def main():
    arguments, java = read_arguments(), find_java()
    if not java:
        sys.exit(NEEDS_JAVA.format("found none"))
    if not JAR.is_file():
        sys.exit(f"Refit is not fully installed: {JAR} is missing.")
    drawing = Path(arguments.drawing).read_bytes()
    run = subprocess.run(
        [java, "-XX:TieredStopAtLevel=1", "-jar", str(JAR), *flags(arguments), "-"],
        input=drawing,
        capture_output=True,
        check=False,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )
    messages = run.stderr.decode(errors="replace").replace("<stdin>", "drawing")
    if "UnsupportedClassVersionError" in messages:
        sys.exit(NEEDS_JAVA.format(f"{java} is older"))
    if run.returncode:
        sys.exit(messages)
    # Inkscape shows all that is said in a dialog, so a run that did its work says nothing.
    if run.stdout == drawing:
        sys.stderr.write(messages)
    sys.stdout.buffer.write(run.stdout)


if __name__ == "__main__":
    main()
