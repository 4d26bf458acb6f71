"""The report on the seeded files: each tree's score, this tree's faults, and which release it follows."""

import textwrap
from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from benchmarks.files.formats import write_csv
from benchmarks.files.parts import FAMILIES
from benchmarks.files.tables import Table
from benchmarks.files.verdicts import Outcome, Verdict, are_alike, judge, list_missing_values, list_wrong_values
from benchmarks.releases import FIRST_RELEASE, LAST_RELEASE, THIS_TREE

RELEASES = [FIRST_RELEASE, LAST_RELEASE]
INDENT = " " * 8


@dataclass
class Trial:
    table: Table
    path: Path
    outcomes: dict[str, Outcome] = field(default_factory=dict)  # By tree.

    def judge(self, tree: str) -> Verdict:
        return judge(self.table.truth, self.outcomes[tree])

    def list_broken_releases(self) -> list[str]:
        """Those that read the file right, where this tree does not or reads less."""
        broken = []
        for release in RELEASES:
            reads_less = list_missing_values(self.outcomes[release].values, self.outcomes[THIS_TREE])
            is_worse = self.judge(THIS_TREE) != Verdict.RIGHT or reads_less
            if self.judge(release) == Verdict.RIGHT and is_worse:
                broken.append(release)
        return broken

    def name_kinds(self, traits: list[str]) -> list[str]:
        if self.table.kind in FAMILIES:
            subject = "parts"
        elif self.table.kind == "links":
            subject = "links"
        else:
            subject = "points"
        return [f"{subject}, {trait}" for trait in traits]

    def list_kinds(self) -> list[str]:
        return self.name_kinds([*self.table.traits, *self.table.additions])


def _group_by_kind(found: list[Trial], trials: list[Trial]) -> dict[str, list[Trial]]:
    """A file is of several kinds. It goes under the one whose files are most often among those found.

    Its layout, wording or format is blamed only if a file without additions was found under that kind too.
    """
    totals = Counter(kind for trial in trials for kind in trial.list_kinds())
    hits = Counter(kind for trial in found for kind in trial.list_kinds())
    rates = {kind: hits[kind] / totals[kind] for kind in hits}
    groups: dict[str, list[Trial]] = defaultdict(list)
    for trial in sorted(found, key=lambda trial: len(trial.table.additions)):
        kinds = trial.list_kinds()
        if trial.table.additions:
            kinds = trial.name_kinds(trial.table.additions) + [kind for kind in kinds if kind in groups]
        groups[max(kinds, key=rates.__getitem__)].append(trial)
    return dict(sorted(groups.items()))


def _describe_fault(trial: Trial) -> str:
    truth = trial.table.truth
    outcome = trial.outcomes[THIS_TREE]
    if outcome.is_refused or outcome.has_crashed:
        return outcome.message
    expected = dict(truth.values)
    for release in trial.list_broken_releases():
        expected |= trial.outcomes[release].values
    faults = list_wrong_values(truth, outcome) or list_missing_values(expected, outcome)
    return f"{'; '.join(faults[:3])}. {outcome.message}"


def _print_example(trial: Trial) -> None:
    verdicts = ", ".join(f"{tree} {trial.judge(tree)}" for tree in trial.outcomes)
    rows = write_csv(trial.table.build_rows()).decode().splitlines()
    lines = [f"{trial.path.name}: {verdicts}", *(f"| {row}" for row in rows), f"{_describe_fault(trial):.300}"]
    print(textwrap.indent("\n".join(lines), INDENT))


def _print_faults(title: str, trials: list[Trial], is_found: Callable[[Trial], object]) -> int:
    """Prints each kind with its files and its simplest example, and returns the number of files."""
    found = [trial for trial in trials if is_found(trial)]
    print(f"\n{title}: {len(found)}.")
    for kind, group in _group_by_kind(found, trials).items():
        print(f"{len(group):5} {kind}")
        names = ", ".join(trial.path.name for trial in group)
        print(textwrap.fill(names, 120, initial_indent=INDENT, subsequent_indent=INDENT, break_on_hyphens=False))
        _print_example(min(group, key=lambda trial: (len(trial.table.additions), trial.table.height)))
    return len(found)


def _print_scores(trials: list[Trial]) -> None:
    print(f"{len(trials)} files.")
    for tree in [*RELEASES, THIS_TREE]:
        counts = Counter(trial.judge(tree) for trial in trials)
        print(f"    {tree}: {', '.join(f'{counts[verdict]} {verdict}' for verdict in Verdict)}.")


def _name_followed_release(trial: Trial) -> str:
    for release in RELEASES:
        if are_alike(trial.outcomes[release], trial.outcomes[THIS_TREE]):
            return release
    return "neither"


def _print_disagreements(trials: list[Trial]) -> None:
    groups = defaultdict(list)
    for trial in trials:
        if not are_alike(trial.outcomes[FIRST_RELEASE], trial.outcomes[LAST_RELEASE]):
            verdicts = ", ".join(f"{release} {trial.judge(release)}" for release in RELEASES)
            followed = _name_followed_release(trial)
            groups[f"{verdicts}: this tree follows {followed} ({trial.judge(THIS_TREE)})"].append(trial)
    print(f"\nThe releases disagree: {sum(map(len, groups.values()))}.")
    for description, group in sorted(groups.items()):
        print(f"{len(group):5} {description}")
        kinds = Counter({kind: len(found) for kind, found in _group_by_kind(group, trials).items()})
        print(INDENT + "; ".join(f"{kind} ({count})" for kind, count in kinds.most_common(4)))


def _has_new_verdict(trial: Trial, *verdicts: Verdict) -> bool:
    """Whether this tree has one of these verdicts on a file that is not listed as a break."""
    return trial.judge(THIS_TREE) in verdicts and not trial.list_broken_releases()


def print_report(trials: list[Trial]) -> bool:
    """Returns whether all is well. A column may be left unread, with a warning, where no release read it."""
    _print_scores(trials)
    breaks = _print_faults(
        "Breaks, where a release was right and this tree differs", trials, Trial.list_broken_releases
    )
    misreads = _print_faults(
        "Other files that this tree misreads or crashes on",
        trials,
        lambda trial: _has_new_verdict(trial, Verdict.MISREAD, Verdict.CRASHED),
    )
    _print_faults(
        "Other files that this tree reads in part", trials, lambda trial: _has_new_verdict(trial, Verdict.INCOMPLETE)
    )
    _print_disagreements(trials)
    return not breaks and not misreads
