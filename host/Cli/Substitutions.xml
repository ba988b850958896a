<!-- Code that the native binary leaves out. -->
<linker>
  <!--
    Terminal.Gui reads its themes and key bindings as any process that holds it starts, which a panel on hardware would pay for in
    memory. The preview sets its own colours and takes every key.
  -->
  <assembly fullname="Terminal.Gui">
    <type fullname="Terminal.Gui.ModuleInitializers">
      <method signature="System.Void InitializeConfiguration()" body="stub" />
    </type>
  </assembly>
</linker>
