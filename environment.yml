# For conda users: conda env create -f environment.yml, then pip install --no-deps -e .
name: hvcore
channels: [conda-forge, bioconda, nodefaults]
dependencies:
  - python>=3.11
  - pip
  - charset-normalizer>=3.4
  - click>=8.2
  - jsonschema>=4.20
  - matplotlib>=3.10
  - numba>=0.68,<0.69
  - numpy>=2.0.2
  - pandas>=3.1
  - pygments>=2.17
  - pyyaml>=6.0
  - scikit-posthocs>=0.17
  - scipy>=1.13
  - snakemake>=9.0
  - tabulate>=0.9
  - tqdm>=4.66
