"""Time jobs in turns, in this process or in another, so that a busy spell hits all alike."""

import json
import subprocess
import sys
import time


def seconds(job):
    if isinstance(job, RemoteJob):
        return job.seconds()
    started = time.perf_counter()
    job()
    return time.perf_counter() - started


def best(repeats, *jobs):
    """The least wall time of each job, in seconds."""
    return list(map(min, zip(*([seconds(job) for job in jobs] for _ in range(repeats)), strict=True)))


def serve(jobs, facts=None):
    """Be a `Worker`: state the facts, and then time each job that is asked for."""
    print(json.dumps(facts), flush=True)
    for line in sys.stdin:
        print(seconds(jobs[line.strip()]), flush=True)


class Worker(subprocess.Popen):
    """A process that runs `serve`, with libraries of its own. It waits idle between its turns."""

    def __init__(self, command, environment=None):
        super().__init__(command, env=environment, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
        self.facts = json.loads(self.stdout.readline())


class RemoteJob:
    def __init__(self, worker, name):
        self.worker, self.name = worker, name

    def seconds(self):
        print(self.name, file=self.worker.stdin, flush=True)
        return float(self.worker.stdout.readline())
