within Modelica;
package Utilities "These call the C functions that omc brings for the real library"
  package Files
    function loadResource
      input String uri;
      output String path;
    algorithm
      path := OpenModelica.Scripting.uriToFilename(uri);
    end loadResource;

    impure function exist
      input String name;
      output Boolean found;
    protected
      impure function kind
        input String name;
        output Integer number "1 for nothing";
      external "C" number = ModelicaInternal_stat(name) annotation (Library="ModelicaExternalC");
      end kind;
    algorithm
      found := kind(name) > 1;
    end exist;
  end Files;

  package Streams
    impure function readLine
      input String name;
      input Integer number;
      output String line;
      output Boolean at_end;
    external "C" line = ModelicaInternal_readLine(name, number, at_end) annotation (Library="ModelicaExternalC");
    end readLine;

    impure function close
      input String name;
    external "C" ModelicaStreams_closeFile(name) annotation (Library="ModelicaExternalC");
    end close;
  end Streams;

  package Strings
    function find
      input String text, part;
      output Integer place;
    protected
      function length
        input String text;
        output Integer n;
      external "C" n = ModelicaStrings_length(text) annotation (Library="ModelicaExternalC");
      end length;

      function piece
        input String text;
        input Integer first, last;
        output String part;
      external "C" part = ModelicaStrings_substring(text, first, last) annotation (Library="ModelicaExternalC");
      end piece;
    algorithm
      place := 0;
      for i in length(text) - length(part) + 1:-1:1 loop
        place := if piece(text, i, i + length(part) - 1) == part then i else place;
      end for;
    end find;
  end Strings;

  block TimeTable
    parameter Boolean tableOnFile;
    parameter String tableName, fileName;
    parameter Integer columns[:];
    parameter Modelica.Blocks.Types.Extrapolation extrapolation;
    final parameter Real t_min=first(table), t_max=last(table);
    Modelica.Blocks.Interfaces.RealOutput y[size(columns, 1)];
  protected
    parameter Table table=Table(fileName, tableName, fill(0.0, 0, 2), columns, Integer(extrapolation));
    discrete Real next_row(start=0, fixed=true);

    class Table
      extends ExternalObject;
      function constructor
        input String file, name;
        input Real no_rows[:, :];
        input Integer columns[:], extrapolation;
        output Table table;
      external "C" table = ModelicaStandardTables_CombiTimeTable_init2(
        file, name, no_rows, 0, 2, 0.0, columns, size(columns, 1), 1, extrapolation, 0.0, 1, 0)
        annotation (Library={"ModelicaStandardTables", "ModelicaIO", "ModelicaMatIO", "zlib"});
      end constructor;

      function destructor
        input Table table;
      external "C" ModelicaStandardTables_CombiTimeTable_close(table);
      end destructor;
    end Table;

    function first
      input Table table;
      output Real t;
    external "C" t = ModelicaStandardTables_CombiTimeTable_minimumTime(table);
    end first;

    function last
      input Table table;
      output Real t;
    external "C" t = ModelicaStandardTables_CombiTimeTable_maximumTime(table);
    end last;

    function after
      input Table table;
      input Real now;
      output Real t;
    external "C" t = ModelicaStandardTables_CombiTimeTable_nextTimeEvent(table, now);
    end after;

    function value
      input Table table;
      input Integer column;
      input Real now, next_row, next_row_before;
      output Real y;
    external "C" y = ModelicaStandardTables_CombiTimeTable_getValue(table, column, now, next_row, next_row_before);
    end value;
  equation
    when {initial(), time >= pre(next_row)} then
      next_row = after(table, time);
    end when;
    y = {value(table, i, time, next_row, pre(next_row)) for i in 1:size(columns, 1)};
  end TimeTable;

  block Table2D
    parameter Boolean tableOnFile;
    parameter String tableName, fileName;
    Modelica.Blocks.Interfaces.RealInput u1, u2;
    Modelica.Blocks.Interfaces.RealOutput y=value(table, u1, u2);
  protected
    parameter Table table=Table(fileName, tableName, fill(0.0, 0, 2));

    class Table
      extends ExternalObject;
      function constructor
        input String file, name;
        input Real no_rows[:, :];
        output Table table;
      external "C" table = ModelicaStandardTables_CombiTable2D_init2(file, name, no_rows, 0, 2, 1, 2, 0)
        annotation (Library={"ModelicaStandardTables", "ModelicaIO", "ModelicaMatIO", "zlib"});
      end constructor;

      function destructor
        input Table table;
      external "C" ModelicaStandardTables_CombiTable2D_close(table);
      end destructor;
    end Table;

    function value
      input Table table;
      input Real u1, u2;
      output Real y;
    external "C" y = ModelicaStandardTables_CombiTable2D_getValue(table, u1, u2);
    end value;
  end Table2D;
end Utilities;
