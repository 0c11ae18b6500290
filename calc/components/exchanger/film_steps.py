"""The steps that lead to the shell-side film, as every report of a baffled shell gives them."""

from calc.components.exchanger.shell_side import ShellFilm
from calc.record import Record

FILM_METHOD = "Gnielinski and Gaddis, VDI Heat Atlas G8"


def record_shell_film(record: Record, film: ShellFilm, prandtl: float) -> None:
    """Also warns outside the method's range."""
    ideal = "f_A K (0.3 + sqrt(Nu_lam^2 + Nu_turb^2)) λ / l"
    record.step("Reynolds number", "Re", "m l / (D_i S ψ μ)", film.reynolds, "", FILM_METHOD)
    record.step("Coefficient in plain crossflow", "α_0", ideal, film.ideal, "W/m²K", FILM_METHOD)
    record.step("Window factor", "f_G", "1 - 2 n_w / n + 0.524 (2 n_w / n)^0.32", film.window_factor, "", FILM_METHOD)
    record.step("Leakage factor", "f_L", "0.4 r + (1 - 0.4 r) exp(-1.5 R_L)", film.leakage_factor, "", FILM_METHOD)
    record.step("Bypass factor", "f_B", "exp(-β R_B)", film.bypass_factor, "", FILM_METHOD)
    record.step("End zone factor", "f_E", "", film.end_factor, "", "Bell's J_s, for end zones beyond 1.25 spacings")
    record.step("Shell-side coefficient", "α_o", "α_0 f_G f_L f_B f_E", film.coefficient, "W/m²K", FILM_METHOD)
    factors = film.window_factor * film.leakage_factor * film.bypass_factor
    record.warn_outside(FILM_METHOD, "Re", film.reynolds, 10, 1e6)
    record.warn_outside(FILM_METHOD, "Pr", prandtl, 0.6, 1000)
    record.warn_outside(FILM_METHOD, "f_G f_L f_B", factors, 0.3, 1.2)
