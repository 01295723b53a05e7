within ReceiverLosses;
package Types "Choices that all receivers share"
  extends Modelica.Icons.TypesPackage;

  type Fluid = enumeration(
    solar_salt "Solar salt",
    sodium "Sodium",
    thermal_oil "Thermal oil",
    water "Water",
    air "Air",
    co2 "Co2",
    helium "Helium")
    "Heat transfer fluid, in the order of its numbers in the FMUs";
end Types;
