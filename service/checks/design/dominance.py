"""Which bar patterns are no stronger than which, judged without solving either."""

import numpy as np

from service.checks.design.brief import Brief, Pattern
from service.core.arrays import Floats, Indices, Mask

_TOGETHER = 200  # patterns that all the others are compared with at once


def _of_rectangle(brief: Brief, figures: Floats) -> Floats:
    """The bars' area, and its first and second moments about each axis, taken as positive."""
    Ast, positions, _, size_index, nx, ny = figures
    spans = np.array([brief.spans(size, brief.tie_sizes(size)[0]) for size in brief.sizes])
    width, depth = spans[size_index.astype(int)].T
    found, area = [Ast], Ast / positions
    for across, along, reach in ((nx, ny, depth / 2), (ny, nx, width / 2)):
        # Sums of |t| and of t squared, over bars that are evenly spaced from t = -1 to 1.
        sums = along**2 // 2 / (along - 1), along * (along + 1) / (3 * (along - 1))
        found += [2 * area * (across - 2 + each) * reach**n for n, each in enumerate(sums, 1)]
    return np.array(found)


class Dominance:
    """One pattern is within another if it has no more steel, and that steel stands no further out.

    It is then no stronger, to within the `leeway` that the screen gives with each load's use.
    """

    def __init__(self, brief: Brief, patterns: list[Pattern]) -> None:
        figures = np.array(patterns).reshape(-1, len(Pattern._fields)).T
        diameter = np.array([size.diameter for size in brief.sizes])[figures[3].astype(int)]
        self._counts = np.array([diameter, *figures[4:]])
        self._measures = _of_rectangle(brief, figures) if brief.is_rectangular else self._counts

    def with_no_fewer_bars(self, pattern: int) -> Mask:
        """The patterns whose bars are no smaller, and no fewer on any face."""
        return np.asarray((self._counts >= self._counts[:, [pattern]]).all(axis=0))

    def within(self, patterns: Indices, groups: Indices, count: int) -> Mask:
        """By pattern and group, whether it is within any of the `patterns` that is in the group."""
        return _at_most(self._measures, patterns, groups, count)

    def beyond(self, patterns: Indices, groups: Indices, count: int) -> Mask:
        """By pattern and group, whether any of the `patterns` that is in the group is within it."""
        return _at_most(-self._measures, patterns, groups, count)


def _at_most(measures: Floats, patterns: Indices, groups: Indices, count: int) -> Mask:
    distinct, which = np.unique(patterns, return_inverse=True)
    belongs = np.zeros((len(distinct), count), dtype=np.float32)  # floats multiply much faster
    belongs[which, groups] = 1
    found = np.zeros((measures.shape[1], count), dtype=bool)
    for start in range(0, len(distinct), _TOGETHER):
        some = slice(start, start + _TOGETHER)
        at_most = (measures[:, None] <= measures[:, distinct[some], None]).all(axis=0)
        found |= at_most.T.astype(np.float32) @ belongs[some] > 0
    return found
