"""Physical constants (exact in the 2019 SI) and the SI values of the field's units."""

BOLTZMANN = 1.380649e-23  # J/K
AVOGADRO = 6.02214076e23  # 1/mol
GAS_CONSTANT = BOLTZMANN * AVOGADRO  # J/(mol K)
PLANCK = 6.62607015e-34  # J s
LIGHT_SPEED = 299792458.0  # m/s
ELEMENTARY_CHARGE = 1.602176634e-19  # C

ANGSTROM = 1e-10  # m
ATMOSPHERE = 101325.0  # Pa
BAR = 1e5  # Pa
TORR = ATMOSPHERE / 760  # Pa
CALORIE = 4.184  # J
CM3 = 1e-6  # m³
DEBYE = 1e-21 / LIGHT_SPEED  # C m
ZERO_CELSIUS = 273.15  # K

# μ²/(4πε₀k) for μ = 1 D, in K Å³: one debye squared is 10⁻⁴⁹ J m³ in Gaussian units.
DEBYE_SQUARED = 1e-49 / (BOLTZMANN * ANGSTROM**3)
