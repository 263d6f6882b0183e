#include "ui/inspector/findings_panel.h"

#include "core/base/text.h"
#include "core/model/edits.h"
#include "ui/widgets/dialogs.h"

#include <QAction>
#include <QGridLayout>
#include <QScopedValueRollback>
#include <QSplitter>
#include <QTextBrowser>
#include <QToolButton>

namespace dynomap {
namespace {

Findings findingsIn(const ListedFindings& listed) {
    Findings findings;
    for (const ListedFinding& each : listed)
        findings.append(each.finding);
    return findings;
}

QSet<QString> keysIn(const ListedFindings& listed) {
    QSet<QString> keys;
    for (const ListedFinding& each : listed)
        keys.insert(each.key);
    return keys;
}

Rows pointsIn(const ListedFindings& listed) {
    Rows rows;
    for (const ListedFinding& each : listed)
        rows += pointsAtFault(each.finding);
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
}

ListedFindings listFindings(const Document& document) {
    const Reduction reduction = document.reduction();
    const Session& session = reduction.session();
    const DisplayUnits units = document.units();
    ListedFindings listed;
    QHash<QString, int> seen;
    for (const Finding& finding : document.findings()) {
        const QString key = finding.key(session);
        const qsizetype points = pointsAtFault(finding).size();
        listed.append(
            {finding, key + '|' + QString::number(++seen[key]),
             points == 0 ? QString() : session.pointName(finding.row) + (points > 1 ? "…" : ""),
             kindOfFinding(finding), remedyOf(finding, reduction, units)});
    }
    return listed;
}

/// Every verdict on the one would do to the project what it would for the other.
bool hasSameEffect(const Finding& a, const Finding& b) {
    return (a.suggested == b.suggested || (isBlank(a.suggested) && isBlank(b.suggested))) &&
           a.setting == b.setting && a.unit == b.unit && pointsAtFault(a) == pointsAtFault(b);
}

} // namespace

FindingsPanel::FindingsPanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), summary_(plainLabel()), table_(new FindingsTable),
      detail_(new QTextBrowser), restore_(new QToolButton) {
    makeCommands();
    layOut();
    setFocusProxy(table_);
    connect(restore_, &QToolButton::clicked, this, [this] {
        document_.editSession(tr("Restore dismissed findings"),
                              [](Session& session) { session.dismissed.clear(); });
    });
    connect(table_, &FindingsTable::chosenByUser, this, &FindingsPanel::lead);
    connect(&document, &Document::selectionChanged, this, &FindingsPanel::followSelection);
    connect(&document, &Document::findingsChanged, this, &FindingsPanel::refresh);
    // Above all, an undo must not be followed by what was decided before it.
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, [this] {
        for (const Verdict& verdict : isActing_ ? QList<Verdict>() : std::exchange(waiting_, {}))
            lapsed_ += static_cast<int>(verdict.on.size());
    });
    connect(&document, &Document::replaced, this, [this] { checked_ = {}; });
    refresh();
}

void FindingsPanel::makeCommands() {
    const auto make = [this](QWidget* owner, const QString& text, const QString& key,
                             const std::function<void()>& run) {
        QAction* action = owner->addAction(text, QKeySequence(key), this, run);
        action->setShortcutContext(owner == table_ ? Qt::WidgetShortcut : Qt::WindowShortcut);
        action->setShortcutVisibleInContextMenu(true);
        action->setAutoRepeat(owner != table_);
        return action;
    };
    accept_ = make(table_, {}, "A", [this] { decide(Accept, table_->chosen()); });
    acceptKind_ = make(table_, {}, "Shift+A", [this] { decide(Accept, ofChosenKind()); });
    dismiss_ = make(table_, {}, "D", [this] { decide(Dismiss, table_->chosen()); });
    exclude_ = make(table_, {}, "E", [this] { decide(Exclude, table_->chosen()); });
    make(table_, tr("Select all of this kind"), "K", [this] {
        const QSet<QString> keys = keysIn(ofChosenKind());
        table_->choose([&](const ListedFinding& each) { return keys.contains(each.key); });
        lead();
    });
    const auto goToCell = [this] {
        lead();
        if (!pointsIn(table_->chosen()).isEmpty())
            emit document_.tableRequested();
    };
    make(table_, tr("Go to the cell"), {}, goToCell)
        ->setShortcuts({QKeySequence(Qt::Key_Return), QKeySequence(Qt::Key_Enter)});
    connect(table_, &QTreeWidget::itemDoubleClicked, this, goToCell);
    table_->setContextMenuPolicy(Qt::ActionsContextMenu);
    for (const int by : {1, -1})
        make(this, by > 0 ? tr("Next finding") : tr("Previous finding"), by > 0 ? "F8" : "Shift+F8",
             [this, by] {
                 if (parentWidget() != nullptr)
                     parentWidget()->show();
                 table_->setFocus();
                 table_->step(by);
                 wantsFirst_ = table_->listed().isEmpty() && !document_.findingsAreCurrent();
             });
}

void FindingsPanel::layOut() {
    QComboBox* grouping = choiceBox({{"kind", tr("By kind")}, {"point", tr("By point")}});
    grouping->setObjectName("grouping");
    grouping->setAccessibleName(tr("Grouping"));
    connect(grouping, &QComboBox::currentIndexChanged, this, [this, grouping] {
        table_->groupByPoint(chosen(*grouping) == "point");
        describe();
    });
    auto* top = new QHBoxLayout;
    top->setContentsMargins(4, 2, 2, 2);
    summary_->setObjectName("findingsSummary");
    top->addWidget(summary_, 1);
    top->addWidget(grouping);

    detail_->setObjectName("findingDetail");
    detail_->setAccessibleName(tr("The selected finding"));
    auto* panes = new QSplitter(Qt::Vertical);
    panes->addWidget(table_);
    panes->addWidget(detail_);
    panes->setChildrenCollapsible(false);
    panes->setStretchFactor(0, 1);
    panes->setSizes({100, 8 * fontMetrics().lineSpacing()});

    // A grid, so that no button moves under the mouse when a label changes.
    auto* buttons = new QGridLayout;
    buttons->setContentsMargins(2, 2, 2, 2);
    buttons->setSpacing(2);
    const QList<std::pair<const char*, QAction*>> commands{{"accept", accept_},
                                                           {"dismiss", dismiss_},
                                                           {"acceptKind", acceptKind_},
                                                           {"exclude", exclude_}};
    for (int i = 0; i < commands.size(); ++i) {
        auto* button = new QToolButton;
        button->setObjectName(commands[i].first);
        button->setDefaultAction(commands[i].second);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        if (i < 2)
            buttons->addWidget(button, 0, i);
        else
            buttons->addWidget(button, i - 1, 0, 1, 2);
    }
    restore_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    restore_->setAutoRaise(true);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(top);
    layout->addWidget(panes, 1);
    layout->addWidget(restore_);
    layout->addLayout(buttons);
}

void FindingsPanel::refresh() {
    const Session session = document_.reduction().session();
    // Rows mean nothing once they have moved.
    if (session.id != checked_.id || !std::ranges::equal(session.points, checked_.points, {},
                                                         &PointOrigin::id, &PointOrigin::id)) {
        waiting_.clear();
        decided_.clear();
        checked_ = session;
        table_->setListed({}, false);
    }
    if (document_.findingsAreCurrent() && !isActing_) {
        applyVerdicts();
        if (document_.findingsAreCurrent())
            takeFindings();
    }
    summarise();
    describe();
}

void FindingsPanel::takeFindings() {
    checked_ = document_.reduction().session();
    const ListedFindings all = listFindings(document_);
    const QSet<QString> back = (keysIn(all) - keysIn(table_->listed())) & decided_;
    decided_ -= back;
    list(all, table_->hasFocus());
    if (std::exchange(wantsFirst_, false) && table_->hasFocus())
        table_->step(1);
    if (!back.isEmpty() && table_->hasFocus()) {
        table_->choose([&](const ListedFinding& each) { return back.contains(each.key); });
        lead();
    }
}

void FindingsPanel::list(const ListedFindings& all, bool movesOn) {
    const QSet<QString> before = keysIn(table_->chosen());
    table_->setListed(all, movesOn);
    if (movesOn && keysIn(table_->chosen()) != before)
        lead();
    else
        followSelection();
}

void FindingsPanel::lead() {
    const QScopedValueRollback acting(isActing_, true);
    const ListedFindings chosen = table_->chosen();
    const Rows rows = pointsIn(chosen);
    if (!chosen.isEmpty()) {
        const Finding& first = chosen[0].finding;
        emit document_.cellRequested(first.row, first.channel);
        if (rows != Rows{first.row})
            emit document_.pointsRequested(rows, first.channel);
    }
    describe();
}

void FindingsPanel::followSelection() {
    if (isActing_)
        return;
    const QSet<int>& selected = document_.selectedRows();
    const ListedFindings chosen = table_->chosen();
    const Rows rows = pointsIn(chosen);
    if (chosen.isEmpty() || QSet<int>(rows.begin(), rows.end()) != selected)
        table_->choose([&](const ListedFinding& each) {
            const Rows own = pointsAtFault(each.finding);
            return !own.isEmpty() &&
                   std::ranges::all_of(own, [&](int row) { return selected.contains(row); });
        });
    describe();
}

ListedFindings FindingsPanel::ofChosenKind() const {
    const ListedFindings chosen = table_->chosen();
    if (chosen.isEmpty() ||
        std::ranges::count(chosen, chosen[0].kind, &ListedFinding::kind) < chosen.size())
        return {};
    ListedFindings same = table_->listed();
    same.removeIf([&](const ListedFinding& each) { return each.kind != chosen[0].kind; });
    return same;
}

void FindingsPanel::describe() {
    const ListedFindings chosen = table_->chosen();
    const Rows rows = pointsIn(chosen);
    const qsizetype acceptable = acceptableTogether(findingsIn(chosen)).size();
    const qsizetype ofKind = acceptableTogether(findingsIn(ofChosenKind())).size();
    const auto label = [](QAction* action, bool isEnabled, QString text) {
        action->setEnabled(isEnabled);
        action->setToolTip(literalHtml(
            QString("%1 (%2)").arg(text, action->shortcut().toString(QKeySequence::NativeText))));
        action->setText(text.replace('&', "&&"));
        action->setIconText(text);
    };
    const bool isSeveral = chosen.size() > 1;
    label(accept_, acceptable > 0,
          isSeveral && acceptable > 0 ? tr("Accept %1").arg(acceptable) : tr("Accept"));
    label(acceptKind_, ofKind > 0,
          ofKind > 1 ? tr("Accept all %1 of this kind").arg(ofKind)
                     : tr("Accept all of this kind"));
    label(dismiss_, !chosen.isEmpty(),
          isSeveral ? tr("Dismiss %1").arg(chosen.size()) : tr("Dismiss"));
    label(exclude_, !rows.isEmpty(),
          rows.isEmpty() ? tr("Exclude") : tr("Exclude %1").arg(namePoints(checked_, rows)));

    QString html;
    constexpr int mostDescribed = 20;
    for (const ListedFinding& each : chosen.mid(0, mostDescribed)) {
        const OldAndNew& remedy = each.remedy;
        QString title = each.point.isEmpty() ? QString() : tr("Point %1").arg(each.point) + ": ";
        title += remedy.after.isEmpty()
                     ? each.kind
                     : QString("%1 %2 → %3 %4")
                           .arg(remedy.subject, remedy.before, remedy.after, remedy.unit);
        html += "<p><b>" + title.toHtmlEscaped() + "</b><br>" +
                each.finding.message.toHtmlEscaped() + "</p>";
    }
    if (chosen.size() > mostDescribed)
        html += "<p>…</p>";
    if (chosen.isEmpty())
        html = tr("F8 goes to the next finding. Then A accepts, D dismisses, E excludes the point, "
                  "and Enter goes to the cell.")
                   .toHtmlEscaped();
    detail_->setHtml(html);
    detail_->setVisible(!table_->listed().isEmpty());
}

void FindingsPanel::summarise() {
    const Findings& findings = document_.findings();
    const auto errors = std::ranges::count(findings, Finding::Error, &Finding::severity);
    QString summary =
        findings.isEmpty()
            ? tr("Nothing found.")
            : tr("Errors: %1, warnings: %2.").arg(errors).arg(findings.size() - errors);
    if (lapsed_ > 0)
        summary += ' ' + tr("Changed meanwhile, and left alone: %1.").arg(lapsed_);
    summary_->setText(document_.currentId() < 0
                          ? QString()
                          : (document_.findingsAreCurrent() ? summary : tr("Checking…")));
    if (!waiting_.isEmpty())
        summary_->setText(tr("Checking… Decisions waiting: %1.").arg(waiting_.size()));
    const auto dismissed =
        std::ranges::count_if(document_.reduction().session().dismissed,
                              [](const QString& key) { return !key.startsWith("fit|"); });
    restore_->setText(tr("Restore dismissed (%1)").arg(dismissed));
    restore_->setVisible(dismissed > 0);
}

void FindingsPanel::decide(Verb verb, const ListedFindings& on) {
    table_->setFocus();
    ListedFindings affected = on;
    affected.removeIf([&](const ListedFinding& each) {
        return (verb == Accept && !each.finding.hasRemedy()) ||
               (verb != Dismiss && each.finding.isOfWholeSession() &&
                (verb == Exclude || on.size() > 1));
    });
    const QSet<QString> keys = keysIn(affected);
    const Rows excluded = verb == Exclude ? pointsIn(affected) : Rows();
    ListedFindings left = table_->listed();
    left.removeIf([&](const ListedFinding& each) {
        return keys.contains(each.key) || (!each.finding.isOfWholeSession() &&
                                           std::ranges::binary_search(excluded, each.finding.row));
    });
    lapsed_ = 0;
    decided_ += keys;
    waiting_.append({verb, affected});
    list(left, true);
    refresh();
}

void FindingsPanel::applyVerdicts() {
    if (waiting_.isEmpty())
        return;
    QHash<QString, Finding> standing;
    for (const ListedFinding& each : listFindings(document_))
        standing.insert(each.key, each.finding);
    // One check serves all verdicts on single points, as if they had been given together. A remedy
    // for the whole session needs a check before it and after it.
    for (bool goesOn = true; goesOn && !waiting_.isEmpty();) {
        goesOn = waiting_[0].verb != Accept ||
                 std::ranges::none_of(findingsIn(waiting_[0].on), &Finding::isOfWholeSession);
        if (!goesOn && !document_.findingsAreCurrent())
            break;
        const Verdict verdict = waiting_.takeFirst();
        const Session session = document_.reduction().session();
        Findings findings;
        for (const ListedFinding& each : verdict.on) {
            const auto now = standing.constFind(each.key);
            if (now != standing.cend() && hasSameEffect(*now, each.finding) &&
                each.key.startsWith(now->key(session) + '|'))
                findings.append(*now);
            else
                ++lapsed_;
        }
        const QScopedValueRollback acting(isActing_, true);
        apply(verdict.verb, findings);
        goesOn = goesOn || document_.findingsAreCurrent();
    }
    // An exclusion clears the table's selection.
    if (table_->hasFocus())
        lead();
    else
        followSelection();
}

void FindingsPanel::apply(Verb verb, const Findings& findings) {
    if (verb == Accept) {
        const Findings accepted = acceptableTogether(findings);
        document_.edit(accepted.size() == 1 ? tr("Accept suggestion")
                                            : tr("Accept %1 suggestions").arg(accepted.size()),
                       [&](Project& project) {
                           for (const Finding& finding : accepted)
                               acceptFinding(project, document_.currentId(), finding);
                       });
        return;
    }
    const QString step = findings.size() == 1 ? tr("Dismiss finding") : tr("Dismiss findings");
    document_.editSession(verb == Exclude ? tr("Exclude points") : step, [&](Session& session) {
        for (const Finding& finding : findings) {
            if (verb == Exclude)
                setExcluded(session, pointsAtFault(finding), true, finding.message);
            else
                dismissFinding(session, finding);
        }
    });
}

} // namespace dynomap
