package dev.headstart.feeds;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Streams one sheet of an xlsx workbook. A formula reads as the value that was saved with it. */
final class WorkbookRows implements Rows {
  // A workbook keeps all its text in one part, which has to be in memory.
  private static final long MOST_TEXT_BYTES = 256L << 20;
  private static final MathContext EXCEL_PRECISION = new MathContext(15);
  private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");

  private final ReadableWorkbook workbook;
  private final Iterator<org.dhatim.fastexcel.reader.Row> rows;

  WorkbookRows(Path file, int sheet) throws IOException {
    this.workbook = open(file);
    try {
      this.rows = workbook.getSheet(sheet).orElseThrow().openStream().iterator();
    } catch (IOException | RuntimeException fault) {
      workbook.close();
      throw damaged(fault);
    }
  }

  /**
   * The names of the visible sheets by their index, once the workbook is known to be within the
   * limit.
   */
  static SortedMap<Integer, String> sheets(Path file, long limit) throws IOException {
    checkSize(file, limit);
    try (var workbook = open(file)) {
      var names = new TreeMap<Integer, String>();
      workbook
          .getSheets()
          .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
          .forEach(sheet -> names.put(sheet.getIndex(), sheet.getName()));
      return names;
    }
  }

  /** Counts what unpacks, since an archive can misstate its sizes. */
  private static void checkSize(Path file, long limit) throws IOException {
    try (var zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      long total = 0;
      for (ZipEntry entry : zip.stream().toList()) {
        try (var in = zip.getInputStream(entry)) {
          long size = 0;
          for (long count = in.skip(1 << 20);
              count > 0;
              count = in.read() < 0 ? 0 : 1 + in.skip(1 << 20)) {
            size += count;
            if (total + size > limit) {
              throw FeedException.pastLimit("Unpacked, the workbook", limit);
            }
            if (size > MOST_TEXT_BYTES && !entry.getName().contains("worksheets/")) {
              throw FeedException.pastLimit("The workbook's text", MOST_TEXT_BYTES);
            }
          }
          total += size;
        }
      }
    } catch (ZipException | java.io.EOFException fault) {
      throw damaged(fault);
    }
  }

  private static ReadableWorkbook open(Path file) throws FeedException {
    try {
      return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
    } catch (IOException | RuntimeException fault) {
      throw damaged(fault);
    }
  }

  private static FeedException damaged(Exception fault) {
    return new FeedException(
        "The file is not a readable xlsx workbook. Save it again as xlsx or CSV", fault);
  }

  @Override
  public @Nullable Row next() throws IOException {
    try {
      if (!rows.hasNext()) {
        return null;
      }
      var row = rows.next();
      var cells = new ArrayList<String>();
      var typed = new BitSet();
      for (Cell cell : row) {
        typed.set(cells.size(), cell != null && cell.getValue() instanceof BigDecimal);
        cells.add(
            cell == null
                ? ""
                : Cells.clean(text(cell).replace("_x000D_", "").replace("\r\n", "\n")));
      }
      return new Row(row.getRowNum(), row.getRowNum(), cells, typed, null);
    } catch (RuntimeException fault) {
      throw damaged(fault);
    }
  }

  private String text(Cell cell) {
    if (!(cell.getValue() instanceof BigDecimal number) || Math.abs(number.scale()) > 400) {
      return cell.getType() == CellType.ERROR ? "#N/A" : Objects.toString(cell.getValue(), "");
    }
    String format =
        FORMAT_LITERALS
            .matcher(requireNonNullElse(cell.getDataFormatString(), ""))
            .replaceAll("")
            .toLowerCase(Locale.ROOT);
    if (format.contains("yy") || format.contains("dd") || format.contains("mmm")) {
      LocalDateTime time =
          LocalDate.of(1899, 12, 30)
              .plusDays(workbook.isDate1904() ? 1462 : 0)
              .atStartOfDay()
              .plusSeconds(Math.round(number.doubleValue() * 86_400));
      return time.toLocalTime().toSecondOfDay() == 0
          ? time.toLocalDate().toString()
          : time.toString();
    }
    String digits = number.round(EXCEL_PRECISION).stripTrailingZeros().toPlainString();
    // A format of zeros is how a sheet shows a code's leading zeros.
    return format.matches("0{2,}") && digits.matches("\\d+")
        ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
        : digits;
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }
}
