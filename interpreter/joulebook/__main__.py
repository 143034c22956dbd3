"""The joulebook command, as a process."""

import gc
import sys


def start() -> None:
    if sys.argv[1:2] == ["run"]:
        # It is soon over, and searching its imports for garbage would add a tenth to its time.
        gc.disable()
    from joulebook.cli.app import main

    try:
        main()
    finally:
        gc.freeze()


if __name__ == "__main__":
    start()
