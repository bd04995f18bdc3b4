"""`circulars verify`: recomputes the figures that an exchange has published."""

from pathlib import Path
from typing import Annotated

import typer

from extractor.cli import market_options as market
from extractor.cli.common import FAILED, FINE, NEEDS_REVIEW, RulesOption, complain
from extractor.model import CircularsError, Notice


def verify(
    paths: Annotated[list[Path], typer.Argument(metavar="NOTICE", help="Notice files, folders, or notices in JSON.")],
    as_json: Annotated[bool, typer.Option("--json", help="One event a line, with every figure.")] = False,
    cum_price: market.CumPrice = None,
    ex_price: market.ExPrice = None,
    other_price: market.OtherPrice = None,
    exchange_rate: market.ExchangeRate = None,
    currency: market.Currency = None,
    venue: market.Venue = None,
    convention: market.Conventions = None,
    rules: RulesOption = None,
) -> None:
    """Recompute each factor, lot, strike and price that a notice publishes, and list the differences."""
    from rich.console import Console

    from extractor.adjusting.audit import audit
    from extractor.adjusting.case import open_case
    from extractor.render.audit import audit_json, print_audit

    prices = {"cum_price": cum_price, "ex_price": ex_price, "other_price": other_price, "exchange_rate": exchange_rate}
    markets, overrides, rule_dirs = market.markets(prices, currency), market.conventions(convention), tuple(rules or ())
    notices, failed = _load(paths, rule_dirs)
    if len(markets) > 1 or (any(prices.values()) and sum(len(notice.events) for notice in notices) > 1):
        raise typer.BadParameter("prices are those of one event, so verify one event at a time with them")
    different = False
    for notice in notices:
        at_venue = notice.model_copy(update={"venue": notice.venue or venue})
        for index in range(len(notice.events)):
            case = open_case(at_venue, index, rule_dirs, markets[""], overrides)
            comparisons = audit(case)
            different |= any(comparison.different for comparison in comparisons)
            if as_json:
                print(audit_json(case, comparisons))
            else:
                print_audit(case, comparisons, Console())
    raise typer.Exit(FAILED if failed else NEEDS_REVIEW if different else FINE)


def _load(paths: list[Path], rule_dirs: tuple[Path, ...]) -> tuple[list[Notice], bool]:
    """One bad file does not stop the rest."""
    from extractor.batch import find_files
    from extractor.render.terminal import printable

    notices: list[Notice] = []
    failures = []
    for path in find_files(paths):
        try:
            notices += market.named_notices([path], rule_dirs)
        except CircularsError as error:
            failures.append(str(error))
    for notice in notices:
        if notice.status == "unreadable":
            failures += [finding.message for finding in notice.findings] or [f"{notice.source.name}: unreadable"]
        elif not notice.events:
            complain(printable(f"{notice.source.name}: no corporate action, so nothing to verify"))
    for failure in failures:
        complain(printable(failure))
    return notices, bool(failures)
