package dev.cairn.conformance.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.text.io.ChosenColumns;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edge lists as other programs write them. In a text, a bar ends a line. */
class EdgeListTest {
    /** The lengths are from 1 to 2 and back, and a notice must say something. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            quoteCharacter = '`',
            value = {
                "u,v,oneway,length|1,2,,7! ! 7! 7! an arc each way: 1",
                "u,v,oneway,length|1,2,yes,7! ! 7! Infinity! ",
                "u,v,One.Way,length|1,2,-1.0,7! ! Infinity! 7! against the order",
                "u,v,oneway,junction,length|1,2,None,roundabout,7! ! 7! Infinity! 'junction'",
                "u,v,oneway,time|1,2,False,7|2,1,False,9! ! 7! 9! another row has the way back",
                "u,v,oneway,time|1,2,False,7|2,1,False,9|2,3,False,1! ! 7! 9! each way: 1",
                "u,v,oneway,time|1,2,no,7|2,1,no,9|2,3,no,1|3,4,no,1|4,5,no,1! ! 7! 7! each way: 5",
                "Source,Target,Type,Weight|1,2,Undirected,7|2,1,Mutual,9! ! 7! 7! each way: 2",
                "Origin Destination|source,target,weight|1,2,5! ! 5! Infinity! Origin Destination",
                "# from to|source,target,weight|1,2,5! ! 5! Infinity! from to",
                "source,target,cost,reverse_cost,directed|1,2,5,6,true! ! 5! 6! ",
                "source,target,Cost (s),Reverse cost (sec)|1,2,5,6! ! 5! 6! reading",
                "from,to,direction,cost|1,2,0,7|2,1,90,8! ! 7! 8! passed over the column 'direction'",
                "gid,from,to,is_two_way|9,1,2,1! ! 1! 1! each arc counts 1",
                "u,v,oneway,time|1,2,no,7|2,1,yes,9! ! 7! 7! each way",
                "source;target;directed;weight|1;2;f;7,5! ! 7.5! 7.5! each way",
                "from,to,bidirectional,cost|1,2,0,7! ! 7! Infinity! ",
                "from,to,direction,cost|1,2,both,7! ! 7! 7! each way",
                "from,to,direction,cost|1,2,NW,7! ! 7! Infinity! passed over the column 'direction'",
                "Source,Target,Type,Id,Label|1,2,Undirected,0,! ! 1! 1! each arc counts 1",
                "from,to,oneway|1,2,0! ! 1! 1! each arc counts 1",
                "# Undirected graph: town.txt|# FromNodeId\tToNodeId|1\t2! ! 1! 1! each way",
                "# Directed graph|# FromNodeId\tToNodeId|1\t2! ! 1! Infinity! each arc counts 1",
                "source,target,cost,reverse_cost,one_way,oneway|1,2,7,8,0,UNKNOWN! ! 7! 8! ",
                "source,target,cost,reverse_cost,one_way,oneway|1,2,7,8,1,YES! ! 7! Infinity! count for nothing",
                "source,target,cost,cost_s,reverse_cost_s,reverse_cost|1,2,0.1,5,6,0.2! ! 0.1! 0.2! 'cost_s'",
                "source,target,cost,cost_s,reverse_cost,reverse_cost_s|1,2,0.1,5,0.2,6! weight=cost_s! 5! 6! 'cost'",
                "source,target,length,reverse_cost|1,2,7,8! weight=length,reverse_cost=reverse_cost! 7! 8! ",
                "u,v,length,travel_time|1,2,7,3! weight=Travel Time! 3! Infinity! 'length'",
                "Streets by time|a,b,time,arrow|1,2,3,no! from=b,to=a,oneway=arrow! 3! 3! Streets by time",
                "u,v,oneway,length|1,2,B,7! oneway=none! 7! Infinity! passed over the column 'oneway'",
                "u,v,length|1,2,7! weight=none! 1! Infinity! 'length'",
                "1 2 1.5|2 3 2! from=1,to=2,weight=3! 1.5! Infinity! ",
                "Streets|Elm;2;1;1,5! from=3,to=2,weight=4! 1.5! Infinity! Streets",
                "1\t2|2\t1! from=1,to=2! 1! 1! each arc counts 1",
                ",0,1,2|0,1,2,7! from=2,to=3,weight=4! 7! Infinity! "
            })
    void readsBothDirections(String text, String columns, double forth, double back, String notice) throws IOException {
        List<String> notices = new ArrayList<>();
        try (RouteIndex index = Scratch.open(builder(text, columns).progress(Scratch.notices(notices::add)))) {
            assertThat(List.of(
                            index.router().distance(index.node(1), index.node(2)),
                            index.router().distance(index.node(2), index.node(1))))
                    .containsExactly(forth, back);
        }
        if (notice == null) assertThat(notices).isEmpty();
        else assertThat(notices).anyMatch(said -> said.contains(notice));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            quoteCharacter = '`',
            value = {
                "u,v,oneway,length|1,2,F,7! ! :2: the column 'oneway' has 'F'",
                "u,v,direction,length|1,2,0,7! ! :2: the column 'direction' has '0'",
                "u,v,direction,length|1,2,both,7|2,3,bothh,7! ! :3: the column 'direction' has 'bothh'",
                "source,target,|1,2,5! ! a column has no name",
                "7,1,2|8,2,3! from=2,to=3! with none for one that it lacks",
                "r1,Main,1,2,,res|r2,Oak,2,3,4,res! from=3,to=4,weight=5! the row has no",
                "0,0,0|2,1e999,0! ! :2: unknown terrain",
                "u,v,directed,length|1,2,,7! ! :2: the column 'directed' has ''",
                "u,v,oneway,directed,length|1,2,yes,no,7! ! another direction",
                "source,target,cost,cost_s,reverse_cost_s|1,2,0.1,5,6! ! 'cost' and 'reverse_cost_s' may be in different units",
                "u,v,length,travel_time|1,2,7,3! ! could be weight",
                "from,to,toll,slope|1,2,7,3! ! the table needs the columns from to weight",
                "1 2 1.5|2 3 2! ! an edge list with no header",
                "1 2 3 4|2 3 2 4! from=1,to=2! the table needs the columns from to weight",
                "1 NaN 3|2 3 2! from=1,to=2,weight=3! looks like a row",
                "Streets|u,v,length|1,2,7! from=u,weight=time! :2: the header has no column 'time'",
                "u,v,length|1,2,7! from=u,to=1! column 1 is named for two fields",
                "u,v,length|1,2,7! wieght=none! no field 'wieght'",
                "..|..! weight=3! not read as a table"
            })
    void namesTheFault(String text, String columns, String message) {
        assertThatThrownBy(() -> Scratch.write(builder(text, columns))).hasMessageContaining(message);
    }

    private static IndexBuilder builder(String text, String columns) throws IOException {
        IndexBuilder builder = IndexBuilder.fromFile(Files.writeString(Scratch.file(), text.replace('|', '\n')));
        if (columns != null) ChosenColumns.parse(columns).byField().forEach(builder::column);
        return builder;
    }
}
