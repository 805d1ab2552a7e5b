"""What a learner can do to a solved problem. The page sends typed text, and Python sends numbers."""

from simplex_widgets.formats.answers import answer_number
from simplex_widgets.widgets.kit.actions import Data, action

from .state import WhatIfBoard


@action()
def vary(board: WhatIfBoard, data: Data) -> None:
    board.vary(data["value"])


@action()
def slide(board: WhatIfBoard, data: Data) -> None:
    board.set(board.dial.stops[int(data["value"])])


@action()
def set_value(board: WhatIfBoard, data: Data) -> None:
    board.set(answer_number(data["typed"], "The value") if "typed" in data else data["value"])


@action()
def start_again(board: WhatIfBoard, _: Data) -> None:
    board.start_again()


@action()
def add_constraint(board: WhatIfBoard, data: Data) -> None:
    board.add_constraint(data["constraint"])


@action()
def add_variable(board: WhatIfBoard, data: Data) -> None:
    if "column" in data:
        cost, column = data["cost"], data["column"]
    else:
        column = [
            answer_number(data[f"row{i}"], f"The entry in row {i + 1}")
            for i in range(len(board.attempt.lp.b))
        ]
        cost = answer_number(data["cost"], "The coefficient in the objective")
    board.add_variable(cost, column, data.get("name"))
