"""Controllers in 3D."""

__all__: list[str] = []
