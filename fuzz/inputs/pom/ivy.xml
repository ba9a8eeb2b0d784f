<ivy-module version="2.0">
  <info organisation="acme" module="core_3" revision="1.0"/>
  <dependencies>
    <dependency org="acme" name="util" rev="1.+" conf="compile->default(compile)"><exclude org="a" module="b"/></dependency>
    <override org="acme" module="log" rev="2.0"/>
  </dependencies>
</ivy-module>
