"""The widget in which a learner writes a model."""

from simplex_widgets.widgets.kit.steps_widget import WorkWidget

from .page import ModelPage


class ModelWidget(WorkWidget):
    """Write the model of a story, and have it checked. `ModelExercise.widget` makes it."""

    def write(self, model: str) -> None:
        """Put this text in the box."""
        self.act(ModelPage.typed, value=model)

    def check(self) -> str:
        """Check the model in the box, and return what is said of it."""
        self.act(ModelPage.check)
        return self.explanation

    def hint(self) -> str:
        """Give the next hint, from how to set about it to the model's own fault."""
        self.act(ModelPage.hint)
        return self.explanation
