"""The ways to grade a student that are compared: Bezout, JUnit, pytest and the floor."""
import json
import math
import os
import re
import shutil
from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path

from students import TEMPLATES, Case
from timing import run

ROOT = Path(__file__).resolve().parent.parent
CONSOLE = "org.junit.platform:junit-platform-console-standalone:1.14.5"
LAB = ("--lab", "gcd")


class Bezout:
    """This checkout's build, started as an unpacked release is, with a cache of its own."""

    def __init__(self, work: Path, jobs: int) -> None:
        self.work = work
        self.jobs = jobs
        self.environment = {"BEZOUT_CACHE": str(work / "cache")}
        self.jdk = Path(run(ROOT / "bezout", "--print-jdk").strip())
        # A copy, so that an edit to the sources cannot start a build in mid-measurement.
        shutil.copytree(run(ROOT / "bezout", "--print-home").strip(), work / "bezout")

    def __call__(self, *arguments: object, java_options: str = "") -> str:
        return run("sh", self.work / "bezout/bin/bezout", *arguments,
                   folder=self.work, environment={**self.environment, "BEZOUT_JAVA_OPTS": java_options})

    def cases(self) -> list[Case]:
        """Those that earn points. Bezout alone also runs the group beyond, on which right work may hang."""
        lines = map(json.loads, self("lab", "cases", "gcd").splitlines())
        return [Case(line["task"], line["group"], int(line["input"]["a"]), int(line["input"]["b"]))
                for line in lines if line["group"] != "beyond"]

    def check(self, student: Path) -> None:
        self("check", student, *LAB, "--pass-mark", 100)

    def grade(self, folder: Path, *options: str, java_options: str = "") -> None:
        self("grade", folder, *LAB, "--out", f"{folder}-out", "--jobs", self.jobs, *options, java_options=java_options)

    def confirm(self, folder: Path, scores: Mapping[str, float]) -> str:
        """Ends the benchmark unless the class got these scores. Gives the sandbox that was used."""
        results = json.loads(Path(f"{folder}-out/results.json").read_text())
        given = {each["id"]: each["score"] for each in results["submissions"] if each["status"] == "graded"}
        wrong = {student: (given.get(student), due) for student, due in scores.items() if given.get(student) != due}
        if wrong:
            raise SystemExit(f"Wrong grades in {folder.name}, as (given, due): {wrong}")
        return str(results["sandbox"])


class Baselines:
    """Each method grades one student, in a folder apart, and fails unless every case ran and passed."""

    def __init__(self, work: Path, jdk: Path, python: str, cases: Sequence[Case]) -> None:
        self.work = work
        self.java, self.javac = jdk / "bin/java", jdk / "bin/javac"
        self.python = python
        self.count = len(cases)
        self.cases = work / "cases.txt"
        self.cases.write_text("".join(f"{case.task} {case.a} {case.b} {math.gcd(case.a, case.b)}\n" for case in cases))

    @cached_property
    def console(self) -> Path:
        """JUnit's console launcher, through Maven."""
        run("mvn", "-B", "-q", "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy", f"-Dartifact={CONSOLE}",
            f"-DoutputDirectory={self.work / 'junit'}", folder=self.work)
        return next((self.work / "junit").glob("*.jar"))

    def junit(self, student: Path) -> None:
        out = self._out(student)
        run(self.javac, "-cp", self.console, "-d", out,
            student / "Lab.java", TEMPLATES / "Cases.java", TEMPLATES / "LabTest.java")
        self._require(r"(\d+) tests successful", run(
            self.java, f"-Dcases={self.cases}", "-jar", self.console, "execute", "-cp", out, "-c", "LabTest",
            "--details=summary", "--reports-dir", out))

    def compile(self, student: Path) -> None:
        run(self.javac, "-d", self._out(student), student / "Lab.java", TEMPLATES / "Cases.java")

    def floor(self, student: Path) -> None:
        """For a student who has been compiled."""
        run(self.java, f"-Dcases={self.cases}", "-cp", self._out(student), "Cases")

    def pytest(self, student: Path) -> None:
        out = self._out(student)
        shutil.copy(student / "lab.py", out)
        shutil.copy(TEMPLATES / "test_lab.py.template", out / "test_lab.py")
        self._require(r"(\d+) passed", run(
            self.python, "-m", "pytest", "-q", "--junitxml=junit.xml", folder=out,
            environment={"CASES": os.fspath(self.cases), "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}))

    def _out(self, student: Path) -> Path:
        out = self.work / "baseline" / student.parent.name / student.name
        out.mkdir(parents=True, exist_ok=True)
        return out

    def _require(self, passed: str, output: str) -> None:
        if re.findall(passed, output) != [str(self.count)]:
            raise SystemExit(f"The baseline did not pass {self.count} cases:\n{output}")
