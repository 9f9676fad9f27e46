"""Dense linear algebra, with the signatures of ``numpy.linalg``, on real matrices and on stacks of them.

``float32`` stays ``float32``, and all else is worked in ``float64``. An entry that is not finite raises ``ValueError``,
and a question with no answer ``NoSolutionError``, which is a ``LinAlgError``. Where a function takes ``strict=False``,
such a matrix gets NaN instead, and spoils no other of its stack.

Views, broadcasting and element-wise arithmetic are not repeated here: a NumPy array does those by itself.
"""

from estoc.linalg._decompositions import (
    Cholesky,
    Decomposition,
    Eigen,
    Factorization,
    FullPivotLu,
    Hessenberg,
    Ldlt,
    Lu,
    PivotedQr,
    Qr,
    Schur,
    Svd,
    SymmetricEigen,
)
from estoc.linalg._factors import (
    EighResult,
    EigResult,
    QRResult,
    SVDResult,
    cholesky,
    eig,
    eigh,
    eigvals,
    eigvalsh,
    polar,
    qr,
    schur,
    svd,
    svdvals,
)
from estoc.linalg._files import dumps, load, loads, save
from estoc.linalg._products import expm, matmul, matrix_power, norm_lp
from estoc.linalg._solving import SlogdetResult, cond, det, inv, lstsq, matrix_rank, pinv, slogdet, solve

__all__ = [
    "Cholesky",
    "Decomposition",
    "EigResult",
    "Eigen",
    "EighResult",
    "Factorization",
    "FullPivotLu",
    "Hessenberg",
    "Ldlt",
    "Lu",
    "PivotedQr",
    "QRResult",
    "Qr",
    "SVDResult",
    "Schur",
    "SlogdetResult",
    "Svd",
    "SymmetricEigen",
    "cholesky",
    "cond",
    "det",
    "dumps",
    "eig",
    "eigh",
    "eigvals",
    "eigvalsh",
    "expm",
    "inv",
    "load",
    "loads",
    "lstsq",
    "matmul",
    "matrix_power",
    "matrix_rank",
    "norm_lp",
    "pinv",
    "polar",
    "qr",
    "save",
    "schur",
    "slogdet",
    "solve",
    "svd",
    "svdvals",
]

for _name in __all__:
    globals()[_name].__module__ = __name__
