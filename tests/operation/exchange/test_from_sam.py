"""`new --from-sam`, on a small made-up case."""

import json
from math import pi, radians

import pytest

from receiver_fmu import InputError, ReceiverWarning, load_receiver
from receiver_fmu.cli import main
from receiver_fmu.operation import receiver_from_sam

# fmt: off
CASE = {
    "P_ref": 20, "design_eff": 0.4, "solarm": 2, "dni_des": 950, "T_htf_cold_des": 290,
    "T_htf_hot_des": 560, "field_model_type": 2, "helio_positions": [[100, 50]] * 2000,
    "helio_width": 8, "helio_height": 12.5, "dens_mirror": 0.97, "helio_active_fraction": 0.95,
    "helio_reflectance": 0.88, "helio_optical_error_mrad": 1.5, "hel_stow_deploy": 8,
    "v_wind_max": 14, "c_atm_0": 0.01, "c_atm_1": 0.2, "c_atm_2": -0.03, "c_atm_3": 0,
    "h_tower": 110, "D_rec": 8, "rec_height": 9, "N_panels": 16, "Flow_type": 1, "mat_tube": 2,
    "d_tube_out": 30, "th_tube": 1.5, "rec_htf": 17, "epsilon": 0.8, "hl_ffact": 1,
    "rec_absorptance": 0.93, "rec_hl_perm2": 30, "f_rec_min": 0.2, "rec_su_delay": 0.4,
    "rec_qf_delay": 0.3, "csp.pt.rec.max_oper_frac": 1.1, "eta_pump": 0.8, "sf_adjust_constant": 4,
    "cav_rec_width": 10, "cav_rec_height": 11, "cav_rec_span": 180, "n_cav_rec_panels": 6,
    "cav_rec_passive_abs": 0.25, "cav_rec_passive_eps": 0.6,
}
# fmt: on


@pytest.fixture
def new(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)

    def command(case, *options):
        (tmp_path / "case.json").write_text(case if isinstance(case, str) else json.dumps(case))
        return main(["new", "--from-sam", "case.json", "-o", "plant.toml", *options])

    return command


def without(*names):
    return {name: value for name, value in CASE.items() if name not in names}


def test_the_file_has_the_case_in_our_terms(new, capsys):
    assert new(CASE) == 0
    receiver = load_receiver("plant.toml")
    expected = {
        "collector_area": 2000 * 100 * 0.97,
        "heliostat_size": 10,
        "optical_error": 0.003,
        "attenuation": 0.18,
        "availability": 0.96,
        "least_sun_elevation": radians(8),
        "bore_diameter": 0.027,
        "parallel_tubes": 2 * int(pi * 8 / 16 / 0.03),
        "start_up_time": 1440,
        "greatest_flow": 1.1,
        "convection_factor": 2,
        "absorptance": 0.93,
        "T_out": 833.15,
    }
    assert {name: receiver.settings[name] for name in expected} == pytest.approx(expected)
    assert receiver.balance().Q_useful == pytest.approx(100e6, rel=1e-4)
    taken, _, not_taken = capsys.readouterr().out.partition("Not taken")
    assert "helio_optical_error_mrad" in taken
    assert "riser" in not_taken


@pytest.mark.parametrize(
    "shape",
    [
        {"Group": without("csp.pt.rec.max_oper_frac"), "Other": {"csp_pt_rec_max_oper_frac": 1.1}},
        without("sf_adjust_constant") | {"sf_adjust": {"constant": 4}, "adjust": {"constant": 9}},
        without("sf_adjust_constant") | {"sf_adjust:constant": 4},
        without("P_ref", "design_eff") | {"q_pb_design": 50},
        without("helio_positions") | {"field_model_type": 4, "A_sf_in": 194_000},
        CASE | {"field_model_type": 0, "h_tower": 50, "h_tower_calc": 110, "A_sf": 194_000},
    ],
    ids=["PySAM", "table", "colon", "process heat", "only a map", "after a run"],
)
def test_every_shape_of_export_gives_the_same_receiver(shape):
    assert receiver_from_sam(shape) == receiver_from_sam(CASE)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_that_windows_saved(tmp_path, encoding):
    text = json.dumps(
        CASE | {"solar_resource_file": "C:\\Almería.csv"}, ensure_ascii=False, indent=1
    )
    (tmp_path / "SAM case.json").write_text(text, encoding, newline="\r\n")
    assert receiver_from_sam(tmp_path / "SAM case.json") == receiver_from_sam(CASE)


def test_a_cavity_keeps_our_convection_and_its_own_reflection():
    cavity = receiver_from_sam(CASE | {"receiver_type": 1, "hl_ffact": 1.2})
    assert (cavity.kind.name, cavity.settings["height"]) == ("panel_cavity", 11)
    assert (cavity.settings["emissivity"], cavity.settings["absorptance"]) == (0.8, 0.93)
    assert not {"correlation", "convection_factor"} & cavity.overrides.keys()


def test_the_heat_loss_factor_scales_the_whole_loss():
    plain, scaled = (receiver_from_sam(CASE | {"hl_ffact": f}).losses(T_wall=800) for f in (1, 1.2))
    assert scaled.Q_loss == pytest.approx(1.2 * plain.Q_loss)


def test_what_is_set_replaces_the_case(new):
    assert new(CASE, "--set", "convection_factor=1", "--set", "fluid=sodium") == 0
    receiver = load_receiver("plant.toml")
    assert (receiver.settings["convection_factor"], receiver.settings["fluid"]) == (1, "sodium")
    assert receiver.balance().Q_useful == pytest.approx(100e6, rel=1e-4)


@pytest.mark.parametrize(
    ("inputs", "remark"),
    [
        ({"rec_htf": 50}, "rec_htf = 50"),
        ({"hl_ffact": 1.5}, "emissivity above 1"),
        ({"sf_adjust_en_periods": 1}, "change with time"),
        ({"focus_type": 0}, "focus_type"),
        ({"field_model_type": 0}, "first guess"),
        ({"field_model_type": 1}, "the mirror area"),
        ({"field_model_type": 3}, "eta_map"),
    ],
)
def test_it_says_what_it_could_not_take(inputs, remark):
    with pytest.warns(ReceiverWarning) as usual:
        receiver_from_sam(CASE)
    with pytest.warns(ReceiverWarning) as issued:
        receiver_from_sam(CASE | inputs)
    assert remark in str(issued[0].message)
    assert remark not in str(usual[0].message)


@pytest.mark.parametrize(
    ("case", "cause"),
    [
        ("{'P_ref': 1}", "not valid JSON"),
        ("[" * 100_000, "not valid JSON"),
        ("[1, 2]", "by their names"),
        ({"system_capacity": 4}, "lacks P_ref"),
        (without("th_tube"), "lacks th_tube"),
        (CASE | {"D_rec": "wide"}, "D_rec must be a number"),
        (CASE | {"D_rec": float("nan")}, "D_rec must be a number"),
        (CASE | {"rec_absorptance": 94}, "(from rec_absorptance)"),
        (CASE | {"th_tube": 20}, "(from d_tube_out and th_tube)"),
        (CASE | {"design_eff": 0}, "must be above 0"),
        (CASE | {"receiver_type": 2}, "must be one of 0, 1"),
        (CASE | {"helio_positions": []}, "a row for each heliostat"),
        (CASE | {"field_model_type": 1, "h_tower": 10}, "no field gives"),
    ],
    ids=lambda each: each[:20] if isinstance(each, str) else "",
)
def test_a_bad_case_is_refused_by_its_cause(new, capsys, tmp_path, case, cause):
    assert new(case) == 1
    [error] = capsys.readouterr().err.splitlines()
    assert cause in error
    assert not (tmp_path / "plant.toml").exists()


def test_sams_project_file_is_refused_with_advice():
    with pytest.raises(InputError, match="export the case's inputs as JSON"):
        receiver_from_sam("plant.sam")
