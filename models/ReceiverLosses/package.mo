within ;
package ReceiverLosses "Heat loss of concentrating-solar receivers"
  extends Modelica.Icons.Package;
  import Modelica.Units.SI;

  annotation (
    version="0.7.0",
    conversion(
      noneFromVersion="0.1.0",
      noneFromVersion="0.2.0",
      noneFromVersion="0.3.0",
      noneFromVersion="0.4.0",
      noneFromVersion="0.5.0",
      noneFromVersion="0.6.0"),
    uses(Modelica(version="4.0.0")),
    preferredView="info",
    Documentation(info="<html>
<p>Convection, radiation and conduction from solar receivers in wind, with the same equations and
variable names as the FMUs of receiver-fmu. Start with the
<a href=\"modelica://ReceiverLosses.UsersGuide\">User's Guide</a> and the
<a href=\"modelica://ReceiverLosses.Examples\">Examples</a>.</p>
<table border=\"1\" cellspacing=\"0\" cellpadding=\"2\">
<tr><th>Package</th><th>Receiver</th><th>Default correlation</th></tr>
<tr><td><a href=\"modelica://ReceiverLosses.DishCavity\">DishCavity</a></td><td>Dish cavity receiver</td><td>ventilated_cavity_2</td></tr>
<tr><td><a href=\"modelica://ReceiverLosses.TowerCavity\">TowerCavity</a></td><td>Tower cavity receiver</td><td>ventilated_cavity_2</td></tr>
<tr><td><a href=\"modelica://ReceiverLosses.Billboard\">Billboard</a></td><td>Billboard receiver</td><td>dong</td></tr>
<tr><td><a href=\"modelica://ReceiverLosses.Scheffler\">Scheffler</a></td><td>Scheffler receiver</td><td>flat_disc</td></tr>
<tr><td><a href=\"modelica://ReceiverLosses.ExternalCylinder\">ExternalCylinder</a></td><td>External cylindrical receiver</td><td>siebers_kraabel</td></tr>
<tr><td><a href=\"modelica://ReceiverLosses.PanelCavity\">PanelCavity</a></td><td>Cavity of tube panels</td><td>ventilated_cavity_2</td></tr>
</table>
<p>This library is written by <code>receiver-fmu modelica</code>. Keep your own models in a package
of their own.</p>
</html>"));
end ReceiverLosses;
