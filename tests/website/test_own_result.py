"""Nothing of an example passes for the reader's, and nothing of the reader's is lost."""

import re

from playwright.sync_api import expect


def command(tab):
    return tab.page.locator("[data-shell]")


def test_an_example_is_labelled_until_the_reader_types(go):
    tab = go("calculators/estimate/").settled()
    expect(tab.part("example")).to_be_visible()
    expect(tab.page.locator(".from-example")).not_to_have_count(0)
    tab.enter(Tc="616.2 K", Pc="34.7 atm").settled()
    expect(tab.part("example")).to_be_hidden()
    expect(tab.field("omega")).to_have_value("")
    expect(tab.result).to_contain_text("σ = 6.169 Å")  # 2.3647 (616.2/34.7)^⅓, with no ω
    expect(command(tab)).to_contain_text('ljcalc estimate --Tc "616.2 K" --Pc "34.7 atm"')
    expect(command(tab)).not_to_contain_text("omega")
    assert "omega" not in tab.page.url


def test_the_examples_values_can_be_put_back_and_are_then_marked_everywhere(go):
    tab = go("calculators/estimate/").settled().enter(Tc="520 K")
    tab.press("Put them back")
    tab.enter(Pc="44 atm").settled()
    for _ in range(2):
        expect(tab.field("omega")).to_have_value("0.196")
        expect(tab.part("left")).to_contain_text("Acentric factor")
        expect(command(tab)).to_contain_text("# still from the example: --omega")
        tab.page.reload()


def test_own_parameters_do_not_keep_the_examples_substance(go):
    tab = go("calculators/gas-properties/").settled()
    tab.enter(sigma="3.405 Å", epsilon_k="119.8 K", molar_mass="39.948 g/mol").settled()
    expect(tab.result).to_contain_text("your gas")
    expect(tab.result).not_to_contain_text("carbon dioxide")
    expect(tab.part("left")).to_contain_text("Temperature")


def test_another_temperature_keeps_the_examples_substance_and_says_so(go):
    tab = go("calculators/gas-properties/").settled().enter(T="400 K")
    expect(tab.result).to_contain_text("carbon dioxide at 400 K")
    expect(tab.part("left")).to_contain_text("Substance")


def test_while_the_runtime_loads_the_examples_result_goes_as_the_reader_types(visit):
    tab, held = visit(""), []
    tab.context.route("**/*.wasm", lambda route: held.append(route))
    tab.open("calculators/estimate/")
    expect(tab.result).to_be_visible()
    tab.enter(Tc="616.2 K", Pc="34.7 atm", omega="0.321")
    expect(tab.page.get_by_role("button", name=re.compile("^Copy the"))).to_have_count(0)
    expect(tab.result).to_be_hidden()
    expect(command(tab)).to_be_hidden()
    while not held:
        tab.page.evaluate("new Promise(requestAnimationFrame)")  # Playwright routes only in a call
    held[0].continue_()
    assert "6.368" in tab.settled().copy("Copy the CHEMKIN and COMSOL input")


def test_constants_that_come_late_leave_what_was_typed_meanwhile(go):
    tab = go("calculators/estimate/").settled()
    with tab.holding("fill"):
        tab.page.get_by_label("Fill from a known substance").fill("toluene")
        tab.page.keyboard.press("Enter")
        tab.enter(Pc="40 atm")
    expect(tab.field("Tc")).to_have_value(re.compile("^59"))
    expect(tab.settled().field("Pc")).to_have_value("40")


def test_a_saved_result_that_opens_late_leaves_what_was_typed_meanwhile(go):
    tab = go("calculators/estimate/?Tc=616.2+K&Pc=34.7+atm&omega=0.321").settled()
    saved = tab.download("Save result")
    tab = go("calculators/estimate/").settled()
    with tab.holding("open"):
        tab.drop(None, saved.encode())
        tab.enter(omega="0.2")
    expect(tab.result).to_contain_text("σ = 6.274 Å")  # eq. 12
    expect(tab.page.locator("[data-part=problems]")).to_be_empty()


_TAKES_CLICKS = """(element) => {
  element.scrollIntoView({ block: "center" });
  const { x, y, width, height } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
}"""


def test_while_typing_the_answer_comes_first_and_the_old_details_cannot_be_used(go):
    tab = go("calculators/estimate/?Tc=616.2+K&Pc=34.7+atm&omega=0.321").settled()
    plot = tab.result.locator("[data-plot]")
    before = plot.get_attribute("data-plot")
    with tab.holding("details"):
        tab.enter(omega="0.2").settled("answered")
        expect(tab.result.locator(".summary")).to_contain_text("6.274")  # eq. 12
        expect(tab.result.locator("[aria-busy] [data-plot]")).to_have_count(1)
        assert not plot.evaluate(_TAKES_CLICKS)
    expect(tab.settled().result.locator("[aria-busy]")).to_have_count(0)
    assert plot.get_attribute("data-plot") != before
    assert plot.evaluate(_TAKES_CLICKS)


def test_a_filter_survives_a_reload(visit):
    tab = visit("tables/mourits-1977/1/")
    tab.page.get_by_label("Filter the rows").fill("c6h6")
    tab.page.reload()
    expect(tab.page.locator("tbody tr:visible")).to_have_count(1)


def test_on_a_phone_the_result_is_in_sight_while_typing(visit):
    tab = visit("calculators/estimate/", viewport={"width": 375, "height": 500})
    tab.enter(Tc="616.2 K", Pc="34.7 atm", omega="0.321")
    expect(tab.part("glance")).to_contain_text("6.368")
    expect(tab.part("glance")).to_be_in_viewport()
