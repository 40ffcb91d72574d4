"""The preview's own words. Braces mark what is filled in."""

from calcdoc.engine.words import Words

SEARCH = Words("Search members", "部材を検索")
MEMBERS = Words("Members", "部材一覧")
ALL = Words("All", "すべて")
FAILING = Words("Failing", "NG")
WARNED = Words("Warnings", "警告")
STALE = Words("Stale", "要再署名")
OVERVIEW = Words("Notes and summary", "概要・検定比一覧")
NONE_MATCH = Words("No member matches.", "該当する部材はありません。")
BUSY = Words("Calculating…", "計算中…")
UPDATED = Words("Up to date, {}", "最新の結果 {}")
LAST_GOOD = Words("Below is the last good result, from {}.", "以下は、エラーのなかった最後の結果 ({}) です。")
NO_RESULT = Words("The results will appear once this is mended.", "修正して保存すると結果を表示します。")
FAULTS = Words("Input errors: {}", "入力エラー {}件")
NOT_SHOWN = Words("This page cannot be shown", "このページは表示できません")
GONE = Words(
    "The server has stopped, so this page no longer follows your files. Run calcdoc serve again.",
    "サーバーが停止したため、ファイルの変更は反映されません。calcdoc serve をもう一度実行してください。",
)
STALE_SIGN_OFF = Words("The sign-off is stale", "署名が無効になっています")
DERIVATION = Words("Derivation", "計算の根拠")
CLOSE = Words("Close", "閉じる")
USES = Words("Calculated from", "用いた値")
INPUTS = Words("Inputs that it rests on", "もとになる入力値")
DECISIONS = Words("Decisions on the way", "計算途中の条件判定")
OPEN_SHEET = Words("Open the sheet of {}", "{} の計算書を開く")
ROWS = Words("table, rows: {}", "表 ({}行)")
