"""What `adjust` and `verify` share: their notices, and the options for prices and conventions."""

from collections.abc import Callable, Mapping, Sequence
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, TypeVar

import typer

from extractor.cli.common import FAILED, complain
from extractor.model import Notice, Source

if TYPE_CHECKING:
    from extractor.adjusting import Market

MARKET, OPEN = "Market inputs", "Where the notice leaves it open"
Parsed = TypeVar("Parsed")


def _price(name: str, meaning: str, metavar: str = "PRICE") -> Any:
    return typer.Option(name, metavar=metavar, rich_help_panel=MARKET, help=meaning)


CumPrice = Annotated[list[str] | None, _price("--cum-price", "The share's closing price on the last cum day.")]
ExPrice = Annotated[list[str] | None, _price("--ex-price", "The share's theoretical ex price.")]
OtherPrice = Annotated[list[str] | None, _price("--other-price", "The price of the bidder's or the distributed share.")]
Factor = Annotated[list[str] | None, _price("--factor", "Apply this factor, whatever the notice says.", "NUMBER")]
ExchangeRate = Annotated[
    list[str] | None, _price("--exchange-rate", "Units of the share's currency for one of the cash's.", "RATE")
]
Currency = Annotated[str | None, _price("--currency", "The currency of the share's prices; GBX for pence.", "CODE")]
Venue = Annotated[
    str | None, typer.Option(metavar="NAME", rich_help_panel=OPEN, help="Such as eurex or borsa_italiana.")
]
Conventions = Annotated[
    list[str] | None,
    typer.Option("--convention", metavar="NAME=VALUE", rich_help_panel=OPEN, help="Such as strike_decimals=3."),
]


def parsed(option: str, read: Callable[[str], Parsed], text: str) -> Parsed:
    try:
        return read(text)
    except ValueError as error:
        raise typer.BadParameter(str(error), param_hint=option) from None


def read_day(text: str) -> date:
    try:
        return date.fromisoformat(text.strip())
    except ValueError:
        raise ValueError(f"{text} is no date; write it as 2026-04-27") from None


def markets(prices: Mapping[str, Sequence[str] | None], currency: str | None, **rest: Any) -> dict[str, "Market"]:
    """By the EVENT of `--cum-price EVENT=PRICE`. The empty key has the prices given for no event, and all the rest."""
    from extractor.adjusting import AdjustmentError, Market
    from extractor.adjusting.currency import currency_code
    from extractor.adjusting.errors import flag
    from extractor.adjusting.series.numbers import typed_number

    given: dict[str, dict[str, Any]] = {"": {"currency": currency and currency_code(currency), **rest}}
    for name, texts in prices.items():
        for text in texts or ():
            event, _, number = text.rpartition("=")
            value = parsed(flag(name), typed_number, number)
            if given.setdefault(event.strip(), {}).setdefault(name, value) != value:
                message = "it is given twice; for several events, write each as EX-DATE=VALUE"
                raise typer.BadParameter(message, param_hint=flag(name))
    try:
        return {event: Market(**values) for event, values in given.items()}
    except AdjustmentError as error:
        complain(str(error))
        raise typer.Exit(FAILED) from None


def conventions(texts: Sequence[str] | None) -> dict[str, str]:
    from extractor.adjusting import AdjustmentError
    from extractor.adjusting.conventions import given_convention

    pairs = [text.partition("=") for text in texts or ()]
    try:
        return {name.strip(): given_convention(name.strip(), value.strip()).value for name, _, value in pairs}
    except AdjustmentError as error:
        raise typer.BadParameter(str(error), param_hint="--convention") from None


def named_notices(paths: Sequence[Path], rule_dirs: tuple[Path, ...]) -> list[Notice]:
    """A notice typed by hand takes the name of its file, for messages."""
    from extractor.batch import find_files, load_notices
    from extractor.pipeline import Options

    return [
        notice if notice.source.name else notice.model_copy(update={"source": Source(name=path.name)})
        for path in find_files(paths)
        for notice in load_notices(path, Options(rule_dirs))
    ]
