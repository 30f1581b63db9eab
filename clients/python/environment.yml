# All that the package's checks, tests, benchmark and notebook need.
channels: [conda-forge]
dependencies:
  - python=3.12
  - msgpack-python
  - numpy
  - pandas
  - pyarrow-core
  - libparquet
  - tqdm
  - ruff=0.16
  - mypy
  - pandas-stubs
  - types-tqdm
  - pytest
  - pip
  - setuptools
  - scipy
  - matplotlib-base
  - nbclient
  - ipykernel
  - ezdxf=1.4  # The C# tests compare the DXF reader with it.
