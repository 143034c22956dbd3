"""A kernel's need for stack does not grow with the number of columns that it reads."""

import subprocess
import sys

from kit import write_ruleset

SCRIPT = """
import sys, threading, joulebook

ruleset, names = joulebook.load(sys.argv[1]), [f"i{n}" for n in range(700)]
cases = [
    {
        "items": [{"name": name} for name in names],
        "feed": {"columns": {f"{name} x (1)": [size] * 12 for name in names}},
    }
    for size in range(1, 9)
]
run = lambda: print(ruleset.run_many(cases, jobs=1)[1]["outputs"]["total"]["value"])
threading.stack_size(256 * 1024)
threading.Thread(target=run).start()
"""


def test_700_columns_run_in_a_thread_with_a_small_stack(tmp_path):
    name = {"title": "t", "type": "text"}
    column = {"title": "t", "type": "column", "headers": ["{} x"], "each": "item"}
    write_ruleset(
        tmp_path,
        axes={"hour": {"length": 12, "step": "1 h"}},
        inputs={
            "items": {"type": "list", "axis": "item", "key": "name", "fields": {"name": name}},
            "feed": {"type": "series", "axis": "hour", "fields": {"x": column}},
        },
        outputs={"total": {"formula": "sum(feed.x, over=item)", "total_over": "hour"}},
    )
    done = subprocess.run([sys.executable, "-c", SCRIPT, tmp_path], capture_output=True, text=True)
    assert (done.returncode, done.stdout.strip()) == (0, f"{2.0 * 700 * 12}")
