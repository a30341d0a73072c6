package dev.batten.app.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.batten.app.Run;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class TableFormsTest {
    /** Each holds the points (-1, 0.5), (2, 1000) and (3, 1234.5). */
    static final List<String> FORMS = List.of(
            "x,y\n-1,0.5\n2,1000\n3,1234.5\n",
            "-1,.5\r2,1e3\r3,+1234.5",
            "\ufeffx;y\r\n-1;0,5\r\n2;1.000\r\n3;1.234,5\r\n",
            "-1;0,5\n2;1 000\n3;1\u202f234,5\n",
            "-1\t0,5\n2\t1000\n3\t1234,5\n",
            "-1 0,5\n2 1000\n3 1234,5\n",
            "x|y\n-1|0.5\n2|1'000\n3|1'234.5\n",
            "\"x\",\"y\ny\"\n\"-1\",\"0.5\"\n2,\"1,000\"\n3, \"1,234.5\"\n",
            "x,y\n-1,\"0,5\"\n2,1000\n3,\"1234,5\"\n",
            "  Wind speed   Power out\n  -1.0D+00   5.0D-01\n   2.0D+00   1.0D+03\n   3.0D+00   1.2345d3\n",
            "x [m] y [s]\n-1 0.5\n2 1000\n3 1234.5\n",
            "x\t\ty\n-1\t0.5\n2\t\t1000\n3\t\t1234.5\n",
            "Run 7, rig 2\n\nPoints,3\nx,y\n[m],[s]\n\u22121,0.5\n2,1000\n3,1234.5\n",
            "2024\nx,y\n-1,0.5\n2,1000\n3,1234.5\n",
            "NACA 2412 at Re 3e6\n-1 0.5\n2 1000\n3 1234.5\n",
            "sep=;\nx;y;\n-1;0.5;\n;;\n2;1000;\n3;1234.5;;\n\u001a",
            "# a\n% b\n-1, 0.5\n  ! c\n2, 1000\n3, 1234.5\n",
            ",,\n,x,y\n,-1,0.5\n,2,1000\n,3,1234.5\n",
            "x,y\nNA,NA\n3,1234.5\n2.5,\n2,1000\n1,#N/A\n-1,0.5\n",
            "x,y\n-1,0.5%\n2,1000 %\n3,1234.5%\n",
            "x,y\n\uff0d\uff11,\uff10\uff0e\uff15\n2,1000\n3,1234.5\n",
            "depth,2019\n-1,0.5\n2,1000\n3,1234.5\n",
            "x,y,remark\n-1,0.5,run 1; cold\n2,1000,5 6\n3,1234.5,12\" pipe\n");

    @ParameterizedTest
    @FieldSource("FORMS")
    void everyFormGivesTheSameNumbers(String table) {
        assertEquals(
                List.of("-1,0.5", "2,1000", "3,1234.5"),
                Run.fit(table, "--at", "-1,2,3").reports("3 points").rows());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void everyEncodingGivesTheSameNames(String charset) {
        byte[] table = "Ort,t, Gr\u00f6\u00dfe \n\u20ac,0,1\n\u20ac,1,2\n".getBytes(Charset.forName(charset));
        assertEquals(
                List.of("\u20ac,1,2"),
                Run.withInput(table, "fit", "-", "--by", "ORT", "--y", "gr\u00d6\u00dfe", "--at", 1)
                        .rows());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            x;y/1;1,234/2;2,345           @ --decimal
            x;y/1;1.234/2;2.345           @ --decimal
            x,y/1,"1,234"/2,"2,345"       @ --decimal
            x;y/1;1.5/2;2,5               @ line 3, column 2
            x,y/0,5,1,5/1,5,2,5           @ line 2: 4 cells
            1,900/2,1,100/3,1,200         @ line 2: 3 cells
            3,1,200/2,1,100/1,900         @ line 3: 2 cells
            x,y/1,2 500/2,3 500           @ --separator
            x y z/1 2 3/2   4/3 4 5       @ line 3: 2 cells
            x,y/1,abc/2,3/3,4/4,5         @ line 2, column 2
            x,y/abc,1/2,3/3,4/4,5         @ line 2, column 1
            1,abc/2,3/3,4/4,5             @ line 1, column 2
            1O,2/2,3/3,4/4,5              @ line 1, column 1
            x,y/1,2/2,3/Total,5           @ line 4, column 1
            x,y/1,2/2,3f/3,4              @ '3f'
            x,y/1,2/2,Infinity/3,4        @ 'Infinity'
            x,y/1,2/2,1e999/3,4           @ too large
            x,y/1,2/#DIV/3,4/#REF!,5      @ '#REF!'
            x,y/1,5%/2,0.07               @ percent
            x,y/1,"2/2,3                  @ line 2: a quote
            x,y/01-02-2024,1/03-04-2024,2 @ --dates dmy for 2024-02-01 or --dates mdy for 2024-01-02
            x,y/13-02-2024,1/02-14-2024,2 @ line 3
            x,y/2023-02-28,1/2023-02-29,2 @ not in the calendar
            x,y/2024-01-01T10:00Z,1/2024-01-02T10:00,2 @ time zone
            x,y/2024-01-01T12:00+99:99,1/2024-01-02T12:00Z,2/2024-01-03T12:00Z,2 @ line 2, column 1
            x,y/inf,#DIV!/2,3/3,4         @ line 2, column 1
            x,y/0,1/"1"2,3/20,4           @ '"1"2'
            x,y/Jan-15,1/Jan-16,2         @ may be a day or a month
            x,y/2020-Q4,1/2020-Q5,2       @ line 3
            x,y/3 m,1/5 m,2               @ '3 m'
            x,y                           @ no rows of data
            """)
    void doubtIsRefusedWithItsCause(String table, String cause) {
        Run.fit(table.replace('/', '\n')).refused(1, cause);
    }

    @Test
    void flagsSettleDoubt() {
        String marks = "x;y\n1;1,234\n2;2,345";
        assertEquals(1.234, Run.fit(marks, "--decimal", "comma").column(1)[0]);
        assertEquals(1234, Run.fit(marks, "--decimal", "point").column(1)[0]);
        String dates = "01/02/2024,1\n03/04/2024,2";
        Run.fit(dates, "--dates", "dmy").reports("2024-02-01 to 2024-04-03");
        Run.fit(dates, "--dates", "mdy").reports("2024-01-02 to 2024-03-04");
        Run.fit("20240131,1\n20240201,2").reports("--dates ymd", "20240131 to 20240201");
        Run.fit("20240131,1\n20240201,2", "--dates", "ymd").reports("2024-01-31 to 2024-02-01");
        Run.fit("0,1\n5,1\n6,2", "--header").reports("from 5 to 6");
        Run.fit("7 8 9\n5,1\n6,2", "--skip", 1, "--no-header").reports("from 5 to 6");
    }

    @Test
    void whatIsAssumedIsNoted() {
        Run.fit("x;y\n0,5;1.250\n1,5;1.375").reports("'1.250' is read as 1250");
        Run.fit("s,x,y\n#1,0,1\n#1,1,2\nb,0,1\nb,1,2", "--by", "s").reports("line 2 looks like a row");
        Run.fit("y,x\n0,1\n1,2").reports("named x is taken as y");
    }

    @Test
    void namesComeFromACommentOrFromAboveTheUnits() {
        assertEquals(7, Run.fit("# a,b,c\n0,1,7\n1,2,8", "--y", "c").column(1)[0]);
        assertEquals(7, Run.fit("a,b,c\ns,m,kg\n0,1,7\n1,2,8", "--y", "c").column(1)[0]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024/3/5            | 2024/3/21            | 2024-03-05 to 2024-03-21
            3/5/2024            | 3/21/2024            | 2024-03-05 to 2024-03-21
            05/03/2024          | 21/03/2024           | 2024-03-05 to 2024-03-21
            3/5/24              | 3/21/24              | 2024-03-05 to 2024-03-21
            05.03.2024          | 06.03.24             | 2024-03-05 to 2024-03-06
            5-Mar-24            | 21 March 2024        | 2024-03-05 to 2024-03-21
            Mar 5, 2024         | Thu, 21st Mar 2024   | 2024-03-05 to 2024-03-21
            5. M\u00e4rz 2024   | 21 de marzo de 2024  | 2024-03-05 to 2024-03-21
            2024-03             | Apr 2024             | 2024-03-01 to 2024-04-01
            3/21/2024 12:30 AM  | 3/21/2024 1:05:07 PM | 2024-03-21T00:30:00 to 2024-03-21T13:05:07
            2024-03-31 02:30    | 2024-03-31T03:00:00.25 | 2024-03-31T02:30:00 to 2024-03-31T03:00:00.250
            2024-03-31T01:30+01:00 | 2024-03-31T03:30+0200 | 2024-03-31T00:30:00Z to 2024-03-31T01:30:00Z
            9:15                | 25:00:01.5           | 09:15:00 to 25:00:01.5
            2020Q4              | Q1 2021              | 2020-10-01 to 2021-01-01
            2020M11             | 2021M02              | 2020-11-01 to 2021-02-01
            Jan-20              | Feb-20               | 2020-01-01 to 2020-02-01
            2020-W01            | 2020-W53             | 2019-12-30 to 2020-12-28
            00:59.5             | 75:00                | 00:00:59.5 to 01:15:00
            3 Mo                | 10Y                  | 0.25 to 10
            """)
    void datesAreReadAlikeInEveryLocaleAndZone(String first, String second, String range) {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
            Run.fit("t;v\n" + first + ";1\n" + second + ";2\n").reports("x from " + range + ";");
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void compactDatesMayHaveTimes() {
        Run.fit("202401310030,1\n202402011200,2").reports("--dates ymd");
        Run.fit("202401310030,1\n202402011200,2", "--dates", "ymd")
                .reports("2024-01-31T00:30:00 to 2024-02-01T12:00:00");
        Run.fit("201001,1\n201500,2", "--dates", "ymd").reports("201001 to 201500");
    }

    @Test
    void periodsMayHeadTheColumns() {
        assertEquals(
                List.of("0,2"),
                Run.fit(",2020Q1,2020Q2\n0,1,2\n1,3,4", "--y", "2020Q2", "--at", 0)
                        .rows());
    }

    @Test
    void codesAreNamedAsWordsOrNumbers() {
        assertEquals(
                List.of("1,2", "3,4"),
                Run.fit("t;v\n0;M\n1;2\n2;-999,0\n3;4", "--missing", "-999,m", "--samples", 2)
                        .reports("skipped 2 rows")
                        .rows());
        Run.fit("0,1\n1,9999\n2,3").reports("9999 at line 2");
        assertFalse(Run.fit("0,50\n1,80\n2,99").err().contains("code"));
    }

    @Test
    void aDateAndItsTimeMayHaveANameEachBetweenSpaces() {
        Run.fit("date time a b\n2024-01-01 10:00 5 1\n2024-01-01 12:00 7 2", "--y", "b")
                .reports("2 points");
    }

    @Test
    void aDateKeepsItsTimeBetweenSpaces() {
        assertEquals(
                List.of("2024-01-01T10:00:00,5", "2024-01-01T12:00:00,7"),
                Run.fit("2024-01-01 10:00 5\n2024-01-01 12:00 7", "--samples", 2)
                        .rows());
    }
}
