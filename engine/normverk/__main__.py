"""The command line as a process of its own."""

from normverk.memory import collect_garbage_seldom


def run() -> None:
    collect_garbage_seldom()
    from normverk.cli import main  # only now, as importing it makes most of the objects

    main()


if __name__ == "__main__":
    run()
