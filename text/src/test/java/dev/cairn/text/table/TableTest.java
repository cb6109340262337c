package dev.cairn.text.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.ChosenColumns;
import dev.cairn.text.io.TextRules;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In a text, a bar ends a line. */
class TableTest {
    private static final List<Field> CELLS = pair(Field.X, Field.Y);
    private static final Map<String, List<Field>> KINDS = Map.of(
            "cells", CELLS,
            "world", pair(Field.WORLD_X, Field.WORLD_Y),
            "roads", pair(Field.LONGITUDE, Field.LATITUDE),
            "place", List.of(Field.X, Field.Y),
            "node", List.of(Field.ID),
            "arcs", List.of(Field.ID.as(Role.FROM), Field.ID.as(Role.TO), Field.WEIGHT),
            "speeds", List.of(Field.ID.as(Role.FROM), Field.ID.as(Role.TO), Field.SPEED));

    private final List<String> notices = new ArrayList<>();

    private static List<Field> pair(Field first, Field second) {
        return List.of(first.as(Role.FROM), second.as(Role.FROM), first.as(Role.TO), second.as(Role.TO));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '~', textBlock = """
            cells! 1 2 3 4! 1 2 3 4
            cells! 1,2 3,4! 1 2 3 4
            cells! x1,x2,y1,y2|1,3,2,4! 1 2 3 4
            cells! y1,x1,y0,x0|4,3,2,1! 1 2 3 4
            cells! gy gx sy sx|4 3 2 1! 1 2 3 4
            cells! startRow,startCol,Goal Row,Goal Col|2,1,4,3! 1 2 3 4
            cells! # to_x to_y from_x from_y|3 4 1 2! 1 2 3 4
            cells! x1,from_x,from_y,to_x,to_y|9,1,2,3,4! 1 2 3 4
            roads! from_lat,from_lng,to_lat,to_lng|2,1,4,3! 1 2 3 4
            roads! latitude_dest;longitude_dest;OriginLat;OriginLong|4,5;3;2;1! 1 2 3 4.5
            place! row,col|2,1! 1 2
            cells! r1,c1,r2,c2|2,1,4,3! 1 2 3 4
            cells! start_r,start_c,goal_r,goal_c|2,1,4,3! 1 2 3 4
            cells! ax,bx,ay,by|1,3,2,4! 1 2 3 4
            cells! End X End Y Start X Start Y|3 4 1 2! 1 2 3 4
            node! id,node|1,7|2,8! 7 8
            node! id|7|8! 7 8
            node! node_id|7|8! 7 8
            arcs! cost,target,source|3,2,1! 1 2 3
            arcs! u,v,key,length|1,2,0,3! 1 2 3
            arcs! from;to;weight|1;2;1,900! 1 2 1.900
            speeds! from,to,speed (km/h)|1,2,closed! 1 2 closed
            """)
    void findsColumnsByWhatTheirNamesSay(String kind, String text, String fields) throws IOException {
        assertThat(fields(kind, text)).isEqualTo(fields);
        assertThat(notices).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '~', textBlock = """
            cells! a,b,c,d|1,2,3,4! 1 2 3 4! in:1: reading 'a' as from_x
            cells! V1,V2,V3,V4|1,2,3,4! 1 2 3 4! in:1: reading 'V1' as from_x
            cells! Column1,Column2,Column3,Column4|1,2,3,4! 1 2 3 4! in:1: reading 'Column1' as from_x
            place! "","X1","X2"|"1",5,6! 5 6! in:1: reading 'X1' as x
            cells! u1,v1,u2,v2|1,2,3,4! 1 2 3 4! in:1: reading 'u1' as from_x, 'v1' as from_y
            cells! Queries for floor 2|1 2 3 4! 1 2 3 4! in:1: passed over
            cells! ,0,1,2,3|0,1,2,3,4! 1 2 3 4! in:1: reading '0' as from_x
            roads! id,home_lat,home_lon,work_lat,work_lon|9,2,1,4,3! 1 2 3 4! in:1: reading 'home_lon' as from_lon
            arcs! to,from,w|2,1,3! 1 2 3! 'w' as weight
            cells! Picks for 12 May|x1,y1,x2,y2|1,2,3,4! 1 2 3 4! in:1: passed over 'Picks for 12 May'
            cells! ```csv|1,2,3,4|```! 1 2 3 4! in:1: passed over the code fence
            place! 1,2|# 5,6|3,4! 1 2 3 4! in:2: passed over '# 5,6'
            """)
    void saysWhatItAssumesOrPassesOver(String kind, String text, String fields, String notice) throws IOException {
        assertThat(fields(kind, text)).isEqualTo(fields);
        assertThat(notices).singleElement().asString().contains(notice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '~', textBlock = """
            place! 0,O|5,0! in:1: '0,O' looks like a row
            place! ,0|5,2! in:1: ',0' looks like a row
            place! #N/A,#N/A|5,2! in:1:
            place! 7|5,2! in:1:
            node! 12O|7! in:1:
            node! l2|7! in:1: 'l2' looks like a row
            place! 1 2 main dock|3 4! in:1: '1 2 main dock' looks like a row
            arcs! 1 2 closed until next monday|2 3 6! looks like a row
            arcs! 1->2 closed|2 3 6! looks like a row
            arcs! from,to,blocked|1,2,1! in:1: the header is 'from,to,blocked'
            arcs! from,to,length,travel_time|1,2,3,4! in:1: both 'length' and 'travel_time' could be weight
            arcs! NaN,2,closed|2,3,100! in:1: 'NaN,2,closed' looks like a row
            arcs! 1,2,clsoed|2,3,100! in:1:
            cells! 1,2,3|from_x,from_y,to_x,to_y|1,2,3,4! in:1:
            speeds! from,to,seconds|1,2,600! in:1: the header is 'from,to,seconds', but the table needs the columns from to km/h
            speeds! from,to,speed (mph)|1,2,60! in:1:
            speeds! from,to,m/s|1,2,60! in:1:
            cells! from_lat,from_lon,to_lat,to_lon|1,2,3,4! in:1:
            world! from_row,from_col,to_row,to_col|1,2,3,4! in:1:
            cells! to from|1,2 3,4! in:1:
            cells! a,b,c,d,e|1,2,3,4,5! in:1:
            arcs! from,to,length,time|1,2,3,4! in:1: both 'length' and 'time' could be weight
            arcs! from;to;weight|1;2;1.900! in:2: '1.900' is either thousands or a fraction
            place! x,y|1,2|1,2,3! in:3: the row has 3 fields
            place! x,y|"1,2|3,4! in:2: a quoted field is never closed
            """)
    void refusesWhatIsAmbiguous(String kind, String text, String message) {
        assertThatThrownBy(() -> fields(kind, text))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @Test
    void aStrayQuotationMarkSwallowsNoRow() throws IOException {
        assertThat(rows(
                        "place",
                        "x\ty\tnote|1\t2\t\"big|3\t4\tb|5\t6\t5\"|7\t8\t\"two|lines\"|9\t9\t\"Joe\" Smith"
                                .getBytes(UTF_8),
                        Optional.empty()))
                .extracting(row -> row.extras().get(0))
                .containsExactly("\"big", "b", "5\"", "two\nlines", "\"Joe\" Smith");
        assertThat(notices).singleElement().asString().startsWith("in:2: a quotation mark");
    }

    @Test
    void anEncodingIsNamedOrAnnounced() throws IOException {
        Charset cyrillic = Charset.forName("windows-1251");
        byte[] bytes = "x,y,note|1,2,Склад".getBytes(cyrillic);
        assertThat(rows("place", bytes, Optional.of(cyrillic)).get(0).extras()).containsExactly("Склад");
        assertThat(notices).isEmpty();
        assertThat(rows("place", bytes, Optional.empty())).hasSize(1);
        assertThat(notices).singleElement().asString().startsWith("in:2: this is not UTF-8");
        assertThatThrownBy(() -> rows("place", bytes, Optional.of(UTF_8)))
                .hasMessage("in:2: the line is not valid UTF-8");
    }

    private String fields(String kind, String text) throws IOException {
        return rows(kind, text.getBytes(UTF_8), Optional.empty()).stream()
                .flatMap(row -> row.fields().stream())
                .collect(Collectors.joining(" "));
    }

    private List<Table.Row> rows(String kind, byte[] bytes, Optional<Charset> encoding) throws IOException {
        byte[] lines = bytes.clone();
        for (int i = 0; i < lines.length; i++) lines[i] = lines[i] == '|' ? (byte) '\n' : lines[i];
        Table table = Table.open(
                new TextRules(encoding, ChosenColumns.NONE, notices::add)
                        .lines(new BufferedInputStream(new ByteArrayInputStream(lines)), "in"),
                KINDS.get(kind));
        List<Table.Row> rows = new ArrayList<>();
        for (Table.Row row; (row = table.next()) != null; ) rows.add(row);
        return rows;
    }
}
