within ReceiverLosses;
package Media "The liquids of the thermal model, for Modelica.Fluid"
  extends Modelica.Icons.MaterialPropertiesPackage;
  package SolarSalt "Solar salt, usable from 511 to 866 K"
    extends Modelica.Media.Incompressible.TableBased(
      mediumName="Solar salt",
      T_min=461.15,
      T_max=916.15,
      T_default=573.15,
      T0=573.15,
      TinK=true,
      npol=3,
      tableDensity=[573.15,1899.2; 610.65,1875.35; 648.15,1851.5; 685.65,1827.65; 723.15,1803.8;
        760.65,1779.95; 798.15,1756.1; 835.65,1732.25; 873.15,1708.4],
      tableHeatCapacity=[573.15,1494.6; 610.65,1501.05; 648.15,1507.5; 685.65,1513.95;
        723.15,1520.4; 760.65,1526.85; 798.15,1533.3; 835.65,1539.75; 873.15,1546.2],
      tableConductivity=[573.15,0.5; 610.65,0.507125; 648.15,0.51425; 685.65,0.521375;
        723.15,0.5285; 760.65,0.535625; 798.15,0.54275; 835.65,0.549875; 873.15,0.557],
      tableViscosity=[573.15,0.003276312; 610.65,0.002529232; 648.15,0.002019776;
        685.65,0.001678955; 723.15,0.001471244; 760.65,0.001347457; 798.15,0.001256033;
        835.65,0.001150062; 873.15,0.0009968412],
      tableVaporPressure=fill(0.0, 0, 2));
  end SolarSalt;
  package Sodium "Sodium, usable from 371 to 1150 K"
    extends Modelica.Media.Incompressible.TableBased(
      mediumName="Sodium",
      T_min=321.0,
      T_max=1200.0,
      T_default=400.0,
      T0=400.0,
      TinK=true,
      npol=3,
      tableDensity=[400.0,919.5655; 493.75,898.5327; 587.5,877.2754; 681.25,855.7935;
        775.0,834.0872; 868.75,812.1564; 962.5,790.0012; 1056.25,767.6214; 1150.0,745.0172],
      tableHeatCapacity=[400.0,1372.19; 493.75,1335.656; 587.5,1305.1; 681.25,1280.935;
        775.0,1263.571; 868.75,1253.423; 962.5,1250.9; 1056.25,1256.416; 1150.0,1270.382],
      tableConductivity=[400.0,87.2198; 493.75,80.51065; 587.5,74.46374; 681.25,69.02054;
        775.0,64.12252; 868.75,59.71117; 962.5,55.72794; 1056.25,52.11432; 1150.0,48.81177],
      tableViscosity=[400.0,0.0005870041; 493.75,0.0004280267; 587.5,0.0003359452;
        681.25,0.0002773482; 775.0,0.0002374193; 868.75,0.0002087681; 962.5,0.0001873658;
        1056.25,0.0001708574; 1150.0,0.0001577873],
      tableVaporPressure=fill(0.0, 0, 2));
  end Sodium;
  package ThermalOil "Thermal oil, usable from 285 to 670 K"
    extends Modelica.Media.Incompressible.TableBased(
      mediumName="Thermal oil",
      T_min=235.15,
      T_max=720.15,
      T_default=285.15,
      T0=285.15,
      TinK=true,
      npol=3,
      tableDensity=[285.15,1065.364; 333.275,1031.16; 381.4,993.8565; 429.525,953.4535;
        477.65,909.951; 525.775,863.3491; 573.9,813.6477; 622.025,760.847; 670.15,704.9467],
      tableHeatCapacity=[285.15,1519.409; 333.275,1663.544; 381.4,1799.458; 429.525,1929.993;
        477.65,2057.994; 525.775,2186.306; 573.9,2317.773; 622.025,2455.239; 670.15,2601.548],
      tableConductivity=[285.15,0.13703; 333.275,0.1322496; 381.4,0.1266609; 429.525,0.1202662;
        477.65,0.1130679; 525.775,0.1050683; 573.9,0.0962698; 622.025,0.08667474;
        670.15,0.07628548],
      tableViscosity=[285.15,0.005081614; 333.275,0.001815505; 381.4,0.0009048649;
        429.525,0.0005474847; 477.65,0.0003745352; 525.775,0.0002783063; 573.9,0.0002192219;
        622.025,0.0001802104; 670.15,0.000152984],
      tableVaporPressure=fill(0.0, 0, 2));
  end ThermalOil;
  package Water "Water, usable from 273 to 523 K"
    extends Modelica.Media.Incompressible.TableBased(
      mediumName="Water",
      T_min=223.15,
      T_max=573.15,
      T_default=274.0,
      T0=274.0,
      TinK=true,
      npol=3,
      tableDensity=[274.0,1005.002; 305.14375,996.4104; 336.2875,982.9934; 367.43125,964.7507;
        398.575,941.6824; 429.71875,913.7884; 460.8625,881.0687; 492.00625,843.5234;
        523.15,801.1525],
      tableHeatCapacity=[274.0,4170.087; 305.14375,4174.183; 336.2875,4179.144; 367.43125,4195.755;
        398.575,4234.799; 429.71875,4307.062; 460.8625,4423.327; 492.00625,4594.378; 523.15,4831.0],
      tableConductivity=[274.0,0.5645693; 305.14375,0.6189076; 336.2875,0.6561536;
        367.43125,0.6780782; 398.575,0.6864524; 429.71875,0.6830471; 460.8625,0.6696332;
        492.00625,0.6479817; 523.15,0.6198636],
      tableViscosity=[274.0,0.001730194; 305.14375,0.0007645725; 336.2875,0.0004460564;
        367.43125,0.0003007196; 398.575,0.0002225159; 429.71875,0.000175582; 460.8625,0.0001448414;
        492.00625,0.0001231075; 523.15,0.000106672],
      tableVaporPressure=fill(0.0, 0, 2));
  end Water;
  annotation (Documentation(info="<html>
<p>Incompressible liquids with the properties of the <code>Thermal</code> components. They neither
freeze nor boil. A temperature beyond <code>T_min</code> or <code>T_max</code>, a little outside the
usable range, stops the simulation.</p>
</html>"));
end Media;
