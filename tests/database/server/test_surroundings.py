"""The embedded server among settings and clean-ups that are meant for others."""

import os
from pathlib import Path

from support.program import PROGRAM, Rdfsum, output_of
from support.servers import postgres


def test_it_keeps_nothing_in_shared_memory_that_a_logout_removes(rdfsum):
    assert rdfsum.sql("SHOW dynamic_shared_memory_type") == ["mmap"]


def test_variables_for_another_server_do_not_apply():
    with postgres() as url:
        home = Path(Rdfsum(url).sql("SHOW data_directory")[0]).parents[1]
        environment = os.environ | {
            "RDFSUM_HOME": str(home),
            "PGGSSENCMODE": "require",
            "PGCHANNELBINDING": "require",
            "PGOPTIONS": "-c role=absent",
            "PGTARGETSESSIONATTRS": "standby",
            "PGREQUIREPEER": "absent",
        }
        assert "No datasets" in output_of(PROGRAM, "list", env=environment)
        assert (
            output_of(PROGRAM, "sql", "--csv", "-c", "SELECT 1 AS n", env=environment) == "n\n1\n"
        )
