"""Operations, air and fluid properties, cavity geometry and radiation."""
