"""Controllers in 2D."""

__all__: list[str] = []
