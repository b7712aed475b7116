#!/usr/bin/env python3
"""Times Bezout beside the usual ways to grade, on the same cases in one run. Use an idle machine."""
import argparse
import os
import re
import tempfile
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cached_property
from pathlib import Path

from graders import Baselines, Bezout
from students import Case, write_class
from timing import Time, measure

USUAL = ["java", "check", "python", "realistic", "regrade"]


def show(name: str, time: Time, note: str = "") -> Time:
    print(f"  {name:<44}{time.wall:9.2f} s wall{time.cpu:9.2f} s CPU   {note}".rstrip(), flush=True)
    return time


def compare(name: str, first: Time, second: Time, target: str = "") -> None:
    print(f"  {name:<44}{first.wall / second.wall:9.2f} x     {first.cpu / second.cpu:9.2f} x       {target}".rstrip())


class Benchmark:
    """Each public method is a scenario."""

    def __init__(self, work: Path, options: argparse.Namespace) -> None:
        self.work = work
        self.options = options
        self.size: int = options.students
        self.bezout = Bezout(work, options.jobs)
        self.cases = self.bezout.cases()
        self.baselines = Baselines(work, self.bezout.jdk, options.python, self.cases)
        print(f"Lab gcd, {len(self.cases)} graded cases, {options.jobs} students at a time, {self.bezout.jdk.name}")
        write_class(work / "one", 1, "java")
        self.student = next((work / "one").iterdir())
        for turn in ("first", "second"):
            show(f"the {turn} check after installing", measure(lambda: self.bezout.check(self.student)))

    def java(self) -> None:
        ours = self._right_java
        print("  JUnit is", self.baselines.console.name)
        usual = self._sampled("javac + JUnit console", "java", self.baselines.junit)
        for student in self._sample("java"):
            self.baselines.compile(student)
        floor = self._sampled("floor: a bare JVM on compiled code", "java", self.baselines.floor)
        compare("JUnit / Bezout", usual, ours, "target: at least 12")
        compare("JUnit / floor", usual, floor)

    def check(self) -> None:
        ours = self._one_check
        print("  JUnit is", self.baselines.console.name)
        usual = measure(lambda: self.baselines.junit(self.student), self.options.repeats)
        compare("JUnit / Bezout", show("javac + JUnit console, one student", usual), ours, "target: at least 1.5")

    def python(self) -> None:
        ours = self._graded("python", self.size, "python", options=["--python", self.options.python])
        compare("pytest / Bezout", self._sampled("pytest", "python", self.baselines.pytest), ours)

    def realistic(self) -> None:
        right = self._right_java
        compare("half wrong or hanging / all right",
                self._graded("realistic", self.size, "java", self.cases), right, "target: at most 3")

    def regrade(self) -> None:
        folder = self.work / "late"
        write_class(folder, self.size, "java")
        self.bezout.grade(folder)
        times = []
        for late in range(1, self.options.repeats + 1):
            scores = write_class(folder, self.size + late, "java")
            times.append(measure(lambda: self.bezout.grade(folder)))
            self.bezout.confirm(folder, scores)
        median = show(f"Bezout, {self.size} saved and one late", sorted(times)[len(times) // 2])
        compare("regrade / check", median, self._one_check, "target: about 1")

    def scale(self) -> None:
        for size in self.options.sizes:
            log = self.work / f"gc-{size}.log"
            time = self._graded(f"class-{size}", size, "java", java_options=f"-Xlog:gc:file={log}::filecount=0")
            heaps = [(int(before), int(after)) for before, after in re.findall(r"(\d+)M->(\d+)M", log.read_text())]
            peak, kept = (max(heap[i] for heap in heaps or [(0, 0)]) for i in range(2))
            print(f"  {1000 * time.wall / size:.1f} ms a student; peak heap {peak} MB, {kept} MB after a collection")

    @cached_property
    def _right_java(self) -> Time:
        return self._graded("java", self.size, "java")

    @cached_property
    def _one_check(self) -> Time:
        return show("bezout check", measure(lambda: self.bezout.check(self.student), self.options.repeats))

    def _graded(self, name: str, size: int, language: str, faulty: Sequence[Case] = (),
                options: Sequence[str] = (), java_options: str = "") -> Time:
        folder = self.work / name
        scores = write_class(folder, size, language, faulty)
        time = measure(lambda: self.bezout.grade(folder, "--no-cache", *options, java_options=java_options))
        sandbox = self.bezout.confirm(folder, scores)
        return show(f"Bezout, {size} students ({name})", time, f"sandbox {sandbox}; grades as due")

    def _sample(self, name: str) -> list[Path]:
        return sorted((self.work / name).iterdir())[:self.options.sample]

    def _sampled(self, title: str, name: str, grade: Callable[[Path], None]) -> Time:
        students = self._sample(name)
        with ThreadPoolExecutor(self.options.jobs) as pool:
            time = measure(lambda: list(pool.map(grade, students)))
        return show(title, time.scaled(self.size / len(students)), f"scaled from {len(students)} students")


def positive(text: str) -> int:
    if int(text) < 1:
        raise ValueError(text)
    return int(text)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    parser.add_argument("--scenarios", nargs="+", choices=[*USUAL, "scale"], default=USUAL, help="what to time")
    parser.add_argument("--students", type=positive, default=100, help="the size of a class")
    parser.add_argument("--sample", type=positive, default=20, help="how many of them the baselines are timed on")
    parser.add_argument("--sizes", type=positive, nargs="+", default=[1000, 10000], help="the classes of scale")
    parser.add_argument("--repeats", type=positive, default=5, help="short runs give the median of this many")
    parser.add_argument("--jobs", type=positive, default=os.cpu_count(), help="students at a time, for every grader")
    parser.add_argument("--python", default="/usr/bin/python3", help="an interpreter that has pytest")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="bezout-bench-") as work:
        benchmark = Benchmark(Path(work), options)
        for scenario in options.scenarios:
            print(scenario, flush=True)
            getattr(benchmark, scenario)()


if __name__ == "__main__":
    main()
