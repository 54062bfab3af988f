"""Times one peer. Reads the job as JSON on standard input; prints milliseconds and the answer."""

import json
import statistics
import sys
import time
from collections.abc import Callable
from pathlib import Path

import nltk
from automata.pda.npda import NPDA
from pyformlang.cfg import CFG

Work = Callable[[], bool | str]


def cyk(grammar: str, word: str) -> Work:
    language = CFG.from_text(grammar)
    language.to_normal_form()  # Cached, so that only the table is timed.
    return lambda: bool(language.contains(word))


def trees(grammar: str, sentences: str) -> Work:
    def count_all() -> str:
        rules = nltk.CFG.fromstring(Path(grammar).read_text(encoding="latin-1"))
        parser = nltk.parse.LeftCornerChartParser(rules)

        def count(sentence: str) -> int:
            try:
                return sum(1 for _ in parser.parse(sentence.split()))
            except ValueError as error:
                if "does not cover" in str(error):
                    return 0
                raise

        return " ".join(str(count(line)) for line in sentences.splitlines())

    return count_all


def palindromes(word: str) -> Work:
    """The machine of run.mjs. This library always pops one symbol, so a move is listed for each."""
    tops = "abZ"
    machine = NPDA(
        states={"p", "q", "f"},
        input_symbols=set("ab"),
        stack_symbols=set(tops),
        transitions={
            "p": {
                **{read: {top: {("p", (read, top))} for top in tops} for read in "ab"},
                "": {top: {("q", (top,))} for top in tops},
            },
            "q": {**{read: {read: {("q", "")}} for read in "ab"}, "": {"Z": {("f", ("Z",))}}},
        },
        initial_state="p",
        initial_stack_symbol="Z",
        final_states={"f"},
        acceptance_mode="final_state",
    )
    return lambda: bool(machine.accepts_input(word))


def main() -> None:
    job = json.load(sys.stdin)
    peers: dict[str, Callable[..., Work]] = {"cyk": cyk, "trees": trees, "palindromes": palindromes}
    work = peers[job["peer"]](*job["inputs"])
    times: list[float] = []
    while len(times) < 5 and sum(times) < 10_000:
        start = time.perf_counter()
        answer = work()
        times.append((time.perf_counter() - start) * 1000)
    json.dump({"ms": statistics.median(times), "answer": answer}, sys.stdout)


if __name__ == "__main__":
    main()
