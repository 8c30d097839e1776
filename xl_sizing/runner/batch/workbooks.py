"""Recalculates many workbooks, so that one bad file never stops the rest."""

import gc
import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from xl_sizing.runner.batch.workers import Workers, processors
from xl_sizing.runner.limits import Refused
from xl_sizing.runner.report.entry import Outcome
from xl_sizing.runner.write.atomic import save
from xl_sizing.runner.write.destinations import Job

Done = tuple[Outcome, bytes]  # with the file for its `output`, if it has one

# Starting processes costs more than a few small workbooks do.
_BYTES_WORTH_A_PROCESS = 200_000
# A worker's last workbook. Freeing it takes time, which the last of all need never spend.
_calculated: list[object] = []


def run_jobs(
    jobs: Sequence[Job], inputs: Mapping[str, object], processes: int | None
) -> Iterator[tuple[int, Outcome]]:
    """Each job's number and outcome, as they are ready."""
    if processes is None:
        size = sum(job.source.stat().st_size for job in jobs if os.access(job.source, os.R_OK))
        processes = min(processors(), 1 + size // _BYTES_WORTH_A_PROCESS)
    with Workers() as workers:
        for number, done in workers.map(partial(_calculate, inputs), jobs, processes):
            yield number, written(str(jobs[number].source), done)


def written(name: str, done: Done | Refused) -> Outcome:
    if isinstance(done, Refused):
        return Outcome(name, refusal=str(done))
    outcome, data = done
    try:
        if outcome.output:
            save(outcome.output, data)
    except Refused as error:
        return replace(outcome, output=None, refusal=str(error))
    return outcome


def _calculate(inputs: Mapping[str, object], job: Job) -> Done:
    # Left to itself, the collector would walk a large workbook's cells again and again.
    gc.disable()
    _calculated.clear()
    gc.collect()
    # Only a worker needs the engine, and a run would wait twice for these imports.
    from xl_sizing.runner.recalculate import calculate_file
    from xl_sizing.runner.report.headlines import read_results, result_cells
    from xl_sizing.runner.write.saving import workbook_bytes
    from xl_sizing.runner.write.values_copy import refuse_replacing_live

    if job.values_only:
        refuse_replacing_live(job.destination)
    _calculated.append(snapshot := calculate_file(job.source, inputs))
    results = read_results(snapshot.calculation, result_cells(snapshot.calculation))
    outcome = Outcome(
        str(job.source), job.destination, results=results, **vars(snapshot.findings())
    )
    return outcome, workbook_bytes(snapshot, values_only=job.values_only)
