<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.fragmine.feature" label="Fragmine" version="${project.version}"
         provider-name="The Fragmine authors">
  <description>
Finds the fragments common to a table of molecules, or to its actives alone, and flags them in
new molecules.
  </description>

  <copyright>Copyright (c) 2026 The Fragmine authors</copyright>

  <license>
MIT License

Copyright (c) 2026 The Fragmine authors

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.

The plug-in bundles other libraries, unchanged and under their own licences. Among them is the
Chemistry Development Kit (GNU Lesser General Public License 2.1 or later). The file
META-INF/NOTICE in the plug-in lists them all.
  </license>

  <requires>
    <import plugin="org.knime.core" version="5.8.0" match="compatible"/>
    <import plugin="org.knime.core.ui" version="5.8.0" match="compatible"/>
    <!-- KNIME raises a version only when the code changes, so this one may lag behind 5.8. -->
    <import feature="org.knime.features.chem.types" version="5.0.0" match="compatible"/>
  </requires>

  <plugin id="org.fragmine.knime" version="${project.version}" unpack="false"/>
</feature>
