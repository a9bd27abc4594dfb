"""A year group at work, and a class signing in. All traffic is to loopback, and stops by itself."""

import json
import os
import re
import statistics
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

from tests.benchmarks.timing import report
from tests.servers import Install, Visitor, new_postgres

CLASSES, SECONDS, EVERY = 10, 120, 5


def installs(scratch):
    yield "SQLite", Install(scratch / "sqlite")
    yield "PostgreSQL", Install(scratch / "postgres", new_postgres())


def postgres_pids():
    cluster = re.search(r"@/(.*)/", os.environ["RIVETWEB_TEST_POSTGRES"])[1]
    found = subprocess.run(
        ["pgrep", "-f", f"postgres -D {cluster}"], capture_output=True, text=True
    ).stdout.split()
    return (
        found
        + subprocess.run(["pgrep", "-P", found[0]], capture_output=True, text=True).stdout.split()
    )


def megabytes(pids):
    """Proportional set size, which counts shared pages once. Linux only."""
    total = 0
    for pid in pids:
        with suppress(OSError, TypeError):
            total += int(
                re.search(r"Pss:\s+(\d+)", Path(f"/proc/{pid}/smaps_rollup").read_text())[1]
            )
    return total / 1024


def ticks():
    """The machine's processor time so far: in use, and withheld by a virtual machine's host."""
    user, nice, system, _idle, _disk, *interrupts, stolen = map(
        int, Path("/proc/stat").read_text().split()[1:9]
    )
    return user + nice + system + sum(interrupts), stolen


def work(visitor, project, answers, start):
    """Times are from when a save was due, so a slow answer also counts against the next one."""
    times, saved = [], {}
    for count, (name, text) in enumerate(list(answers.items())[: SECONDS // EVERY]):
        due = start + count * EVERY
        time.sleep(max(0, due - time.monotonic()))
        with suppress(OSError):
            if visitor.save(project, name, text).status == 200:
                saved[name] = text
                times.append(time.monotonic() - due)
    return times, saved


def print_own_sheet(server, signed_in, project, start):
    visitor = Visitor(server.port)
    visitor.cookies = signed_in.cookies
    time.sleep(max(0, start - time.monotonic()))
    while (
        status := visitor.get(f"{project}pdf/").status
    ) == 202 and time.monotonic() < start + 300:
        time.sleep(3)
    return status == 200, time.monotonic() - start


def run(scratch):
    for database, install in installs(scratch):
        students = json.loads(
            install.python(f"from tests.benchmarks import school; school.at_work({CLASSES}, True)")
        )
        with install.serve(workers=2) as server, ThreadPoolExecutor(len(students) + 30) as pool:
            visitors = [Visitor(server.port).sign_in(username) for username, *_rest in students]
            teacher = Visitor(server.port).sign_in("teacher0")
            for visitor in visitors:
                visitor.connection.close()
            for visitor, (_name, project, _answers) in zip(visitors, students, strict=True):
                visitor.open_sheet(project)
            start, before = time.monotonic() + 1, ticks()
            working = [
                pool.submit(work, visitor, project, answers, start + EVERY * place / len(students))
                for place, (visitor, (_name, project, answers)) in enumerate(
                    zip(visitors, students, strict=True)
                )
            ]
            # One class prints both ways: the teacher's keys, and each student's own sheet at once.
            job = teacher.post("/assignments/1/print/", contents="keys").headers["Location"]
            printing = [
                pool.submit(
                    print_own_sheet, server, visitors[place], students[place][1], start + 30
                )
                for place in range(30)
            ]
            memory = 0
            while not all(each.done() for each in working + printing):
                memory = max(
                    memory,
                    megabytes(server.pids() + (postgres_pids() if database != "SQLite" else [])),
                )
                time.sleep(2)
            used, stolen = (now - then for now, then in zip(ticks(), before, strict=True))
            teacher.connection.close()
            printed = sum(each.result()[0] for each in printing)
            class_printed = teacher.get(f"{job}pdf/").status == 200
        stored = json.loads(
            install.python(
                "import json; from rivetweb.projects.models import Project; "
                "print(json.dumps(dict(Project.objects.values_list('owner__username', "
                "'joint__entries'))))"
            )
        )
        times = [each for future in working for each in future.result()[0]]
        lost = sum(
            len(future.result()[1].items() - stored[name].items())
            for future, (name, *_rest) in zip(working, students, strict=True)
        )
        errors = len(students) * (SECONDS // EVERY) - len(times) + 30 - printed
        slowest = max(each.result()[1] for each in printing)
        p95 = 1000 * statistics.quantiles(times, n=20)[-1]
        print(
            f"  {database}: last student's PDF after {slowest:.0f} s; "
            f"class PDF done: {class_printed}; "
            f"the host withheld {100 * stolen / (used + stolen):.0f} % of the processor time"
        )
        report(
            f"{database}: {len(times)} saves, {errors} errors, {lost} lost, "
            f"median {1000 * statistics.median(times):.0f} ms, "
            f"95 % within {p95:.0f} ms, {memory:.0f} MB",
            not errors and not lost and p95 <= 300 and memory < 800,
        )


def sign_in_at_once(scratch):
    for database, install in installs(scratch):
        students = json.loads(
            install.python("from tests.benchmarks import school; school.at_work(2)")
        )[:35]
        with install.serve(workers=2) as server, ThreadPoolExecutor(35) as pool:
            start = time.monotonic()
            replies = pool.map(
                lambda student: Visitor(server.port).sign_in(student[0]).get("/"), students
            )
            assert all(reply.status == 200 for reply in replies)
            seconds = time.monotonic() - start
        report(
            f"{database}: 35 on their start page in {seconds:.1f} s, on a server just started "
            "(target 5)",
            seconds <= 5,
        )
