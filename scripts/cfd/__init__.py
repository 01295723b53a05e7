"""A CFD study of cavity receivers. docs/cfd.md says how to run it."""
