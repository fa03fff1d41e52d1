# For conda users: conda env create -f environment.yml, then pip install --no-deps -e .
name: hvcore
channels: [conda-forge, nodefaults]
dependencies:
  - python>=3.11,<3.14
  - charset-normalizer>=3.4
  - click>=8.2
  - jsonschema>=4.20
  - lazy-loader>=0.4
  - matplotlib-base>=3.10
  - numba>=0.61,<0.69
  - numpy>=2.0.2
  - pandas>=2.2.2,<4
  - pillow>=10.3
  - psutil>=5.9.8
  - pygments>=2.17
  - pyyaml>=6.0
  - scipy>=1.13
  - statsmodels>=0.14.2
  - tabulate>=0.9
  - tqdm>=4.66
  - pip
  # conda-forge has no Snakemake, and only an older scikit-posthocs.
  - pip:
      - scikit-posthocs>=0.17
      - snakemake>=9.11.9,<9.28
