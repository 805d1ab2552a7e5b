"""Follow a student's tableaux in order, under one reading of them."""

from __future__ import annotations

from dataclasses import dataclass, field

from simplex_widgets.core.errors import InputError
from simplex_widgets.formats.answers import plain_label

from . import integer_words
from .added import AddedRow
from .beside import check_beside, check_ratios
from .comparing import differing
from .cuts import whole_columns, with_restriction
from .findings import Findings
from .first import check_first
from .interpreted import InterpretedTableau
from .limit import limit_in, with_limit
from .objective import CornerFlips
from .posing import Posing
from .step import check_step
from .tree import WorkedNode
from .written import Written

MOST_AHEAD, MOST_NODES_TRIED = 4, 12


@dataclass
class FollowedWorking:
    """`followed` has one for each tableau, up to the first that could not be followed. `node` is the last one's."""

    posing: Posing
    tableaux: list[Written]
    followed: list[InterpretedTableau] = field(default_factory=list)
    found: Findings = field(default_factory=Findings)
    nodes: list[WorkedNode] = field(default_factory=list)
    node: WorkedNode | None = None

    @property
    def badness(self) -> tuple[int, int]:
        return len(self.tableaux) - len(self.followed), len(self.found.slips)

    @property
    def is_complete(self) -> bool:
        return len(self.followed) == len(self.tableaux)


@dataclass
class _Continuation:
    """A tableau taken as the next of `node`, which may be a new one. `now` is None if it does not follow."""

    written: Written
    now: InterpretedTableau | None
    node: WorkedNode
    found: Findings


def follow(posing: Posing, tableaux: list[Written], flips: CornerFlips) -> FollowedWorking:
    run = FollowedWorking(posing, list(tableaux))
    for k in range(len(tableaux)):
        now = _later(run, run.node, k, flips) if run.node else _first(run, flips)
        if now is None:
            break
        run.followed.append(now)
        if now.written is run.tableaux[k]:
            check_beside(now, run.found)
            _mark_what_follows(now, run.found)
    for node in run.nodes:
        check_ratios(node.last, node.last.improving, run.found)
    return run


def _first(run: FollowedWorking, flips: CornerFlips) -> InterpretedTableau | None:
    limit = limit_in(run.tableaux[0])
    now = check_first(run.posing.worked, [limit.rest] if limit else run.tableaux, flips, run.found)
    if now is None:
        return None
    now = with_limit(now, limit, run.found) if limit else now
    run.tableaux[0], run.node = (
        now.written,
        WorkedNode(now, whole_columns(now.form) if now.form.lp.integer else frozenset()),
    )
    run.nodes.append(run.node)
    return now


def _later(run: FollowedWorking, node: WorkedNode, k: int, flips: CornerFlips) -> InterpretedTableau | None:
    written, later = run.tableaux[k], run.tableaux[k + 1 : k + 1 + MOST_AHEAD]
    if run.posing.worked.integer:
        best = _in_tree(run, node, written, later, flips)
    else:
        best = _continued(node, written, later, flips, run.found.trial())
    run.found.take(best.found)
    run.tableaux[k] = best.written
    if best.now:
        run.node, best.node.last = best.node, best.now
        if best.node not in run.nodes and best.node.parent:
            run.nodes.append(best.node)
            best.node.parent.children.append(best.node)
    return best.now


def _continued(
    node: WorkedNode, written: Written, later: list[Written], flips: CornerFlips, found: Findings
) -> _Continuation:
    before = node.last
    limit = None if before.form.limit else limit_in(written)
    written = (limit.rest if limit else written).following(before.written, before.form.artificials)
    following = [after.in_names_of(written, before.form.artificials) for after in later]
    now = check_step(before, written, following, flips, found)
    if now and limit:
        now = with_limit(now, limit, found)
        written = now.written
    return _Continuation(written, now, node, found)


def _in_tree(
    run: FollowedWorking, node: WorkedNode, written: Written, later: list[Written], flips: CornerFlips
) -> _Continuation:
    """With whole variables, a tableau may go on from any earlier relaxation, or add a row to one."""
    others = [each for each in dict.fromkeys([*node.path[::-1], *run.nodes[::-1]]) if each is not node]
    options = []
    for each in [node, *others[:MOST_NODES_TRIED]]:
        before, found = each.last, run.found.trial()
        if added := _added_row(before, written):
            options.append(_restricted(each, added, flips, found))
        elif _has_same_size(before, written) or (
            len(run.nodes) == 1 and len(written.rows) <= len(before.rows)
        ):
            options.append(_continued(each, written, later, flips, found))
        elif not before.form.limit and limit_in(written):
            return _continued(each, written, later, flips, found)
        if options and options[-1].now and not options[-1].found.slips:
            break
    if not options:
        raise InputError(integer_words.not_followed(written), tableau=written.number)
    return min(options, key=lambda option: (option.now is None, len(option.found.slips)))


def _has_same_size(before: InterpretedTableau, written: Written) -> bool:
    named = written.in_names_of(before.written, before.form.artificials)
    return len(written.rows) == len(before.rows) and set(named.names) <= set(before.written.names)


def _added_row(before: InterpretedTableau, written: Written) -> AddedRow | None:
    if len(written.rows) != len(before.rows) + 1 or (not before.form.limit and limit_in(written)):
        return None
    earlier = before.written.names
    if written.table.has_heading:
        known = {plain_label(name): name for name in earlier}
        written = written.renamed(
            {x: known.get(plain_label(x), x) for x in written.names if x not in earlier}
        )
    elif len(written.names) == len(earlier) + 1:
        written = written.renamed(dict(zip(written.names, [*earlier, f"g{written.number}"], strict=True)))
    new = [x for x in written.names if x not in earlier]
    if len(new) != 1:
        return None
    filled = [line for line in written.rows if line.values[new[0]]]
    lines = [line for line in written.rows if line.label == new[0]] or (filled if len(filled) == 1 else [])
    is_entered = any(line.label in before.nonbasic for line in lines)
    return AddedRow(written, lines[0], new[0]) if lines and not is_entered else None


def _restricted(node: WorkedNode, added: AddedRow, flips: CornerFlips, found: Findings) -> _Continuation:
    rest = _continued(node, added.rest, [], flips, found).now
    made = with_restriction(rest, added, node.whole, found) if rest else None
    if made is None:
        return _Continuation(added.whole, None, node, found)
    now, restriction = made
    whole = node.whole | {added.slack} if restriction.has_whole_slack else node.whole
    return _Continuation(now.written, now, WorkedNode(now, whole, node, restriction), found)


def _mark_what_follows(now: InterpretedTableau, found: Findings) -> None:
    # The first tableau's constraints are each compared with the problem, so nothing in them follows from a slip.
    rows = now.rows if now.written.number > 1 else []
    for row in (*rows, *now.goals) if found.slips else ():
        doubts = dict.fromkeys(row.values, 3 * now.written.unit)
        found.follows(now.written, row.line, differing(now.written, row, now.true_values(row) or {}, doubts))
