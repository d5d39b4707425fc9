package dev.ledge.editor.panels.timeline;

import dev.ledge.editor.document.OpenLevel;
import dev.ledge.editor.document.timeline.KeyEdits;
import dev.ledge.editor.document.timeline.KeyRef;
import dev.ledge.editor.document.timeline.TimelineSession;
import dev.ledge.runtime.geometry.Vec;
import dev.ledge.runtime.model.Timeline;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;

/** What the mouse and the keys do on the sheet. Keys that it takes do not reach the window's own shortcuts. */
final class SheetInput {
    private static final double ZOOM_PER_PIXEL = 1.005;

    private final Sheet sheet;
    private final TimelineSession session;
    private final KeyCommands commands;
    private final Transport transport;
    private final Popups popups;
    private final SheetMenu menu;

    SheetInput(Sheet sheet, TimelineSession session, Transport transport, Popups popups) {
        this.sheet = sheet;
        this.session = session;
        this.transport = transport;
        this.popups = popups;
        commands = new KeyCommands(session, sheet.picked);
        menu = new SheetMenu(sheet, session, commands, popups);
    }

    void install() {
        sheet.setOnMousePressed(mouse -> session.timeline().ifPresent(timeline -> press(timeline, mouse)));
        sheet.setOnMouseDragged(mouse -> Optional.ofNullable(sheet.drag()).ifPresent(drag -> drag.move(mouse)));
        sheet.setOnMouseReleased(mouse -> {
            SheetDrag drag = sheet.drag();
            if (drag != null) {
                drag.release(mouse);
                sheet.setDrag(null);
            }
        });
        sheet.setOnMouseClicked(mouse -> {
            if (mouse.getClickCount() == 2 && mouse.isStillSincePress() && mouse.getButton() == MouseButton.PRIMARY) {
                session.timeline().ifPresent(timeline -> doubleClick(timeline, mouse));
            }
        });
        sheet.setOnContextMenuRequested(menu::show);
        sheet.setOnScroll(this::scroll);
        sheet.setOnKeyPressed(key -> {
            Runnable command = session.timeline().isEmpty() ? null : key.isShortcutDown() ? shortcut(key) : plain(key);
            if (sheet.drag() != null) {
                // Any edit in the middle of a drag would pull the keys from under it.
                command = key.getCode() == KeyCode.ESCAPE ? this::cancel : () -> {};
            }
            if (command != null) {
                key.consume();
                command.run();
            }
        });
    }

    private void press(Timeline timeline, MouseEvent mouse) {
        sheet.requestFocus();
        menu.hide();
        if (sheet.drag() != null) {
            cancel();
        } else if (mouse.getButton() == MouseButton.MIDDLE) {
            Vec[] last = {placeOf(mouse)};
            sheet.setDrag(moved -> {
                sheet.pan(moved.getX() - last[0].x(), moved.getY() - last[0].y());
                last[0] = placeOf(moved);
            });
        } else if (mouse.getButton() == MouseButton.PRIMARY && mouse.getX() < Grid.NAMES) {
            pick(timeline, sheet.grid.track(mouse.getY()), mouse.isShiftDown() || mouse.isShortcutDown());
        } else if (mouse.getButton() == MouseButton.PRIMARY && mouse.getY() < Grid.RULER) {
            transport.pause();
            sheet.setDrag(sheet.ruler.press(timeline, mouse));
        } else if (mouse.getButton() == MouseButton.PRIMARY) {
            KeyView view = sheet.view();
            sheet.setDrag(view.pressHandle(timeline, mouse)
                    .or(() -> view.keyAt(timeline, placeOf(mouse)).map(key -> pressKey(key, mouse)))
                    .orElseGet(() -> SheetDrag.boxing(session, mouse, box -> view.keysIn(timeline, box))));
        }
    }

    private SheetDrag pressKey(KeyRef key, MouseEvent press) {
        Set<KeyRef> keys =
                new HashSet<>(press.isShiftDown() || session.selected().contains(key) ? session.selected() : Set.of());
        boolean dropped = !keys.add(key) && press.isShiftDown();
        session.select(keys);
        SheetDrag move = SheetDrag.editing(session, "Move keys", press, (before, mouse) -> {
            Vec way = placeOf(mouse).minus(placeOf(press));
            boolean upright = sheet.showsCurves.get() && Math.abs(way.y()) > Math.abs(way.x());
            double frames = mouse.isShiftDown() && upright
                    ? 0
                    : Grid.round(way.x() / sheet.grid.zoom(), mouse.isShortcutDown());
            double rise = (mouse.isShiftDown() && !upright) || Math.abs(way.y()) <= SheetDrag.THRESHOLD
                    ? 0
                    : sheet.view().rise(way.y());
            return commands.limited(KeyEdits.move(before, keys, frames, rise));
        });
        return new SheetDrag() {
            @Override
            public void move(MouseEvent mouse) {
                move.move(mouse);
            }

            @Override
            public void release(MouseEvent mouse) {
                move.release(mouse);
                if (placeOf(mouse).minus(placeOf(press)).length() <= THRESHOLD) {
                    session.select(keys.stream()
                            .filter(other -> press.isShiftDown() ? !(dropped && other.equals(key)) : other.equals(key))
                            .collect(Collectors.toSet()));
                }
            }
        };
    }

    /** Picks a track by its name, with its keys and what it animates. */
    private void pick(Timeline timeline, int track, boolean adds) {
        if (!adds) {
            sheet.picked.clear();
        }
        if (track >= 0 && !sheet.picked.remove(track)) {
            sheet.picked.add(track);
            commands.selectOwner(timeline.tracks().get(track));
        }
        session.select(sheet.picked.stream()
                .flatMap(index -> KeyRef.allOn(timeline, index))
                .collect(Collectors.toSet()));
    }

    private void doubleClick(Timeline timeline, MouseEvent mouse) {
        Point2D onScreen = new Point2D(mouse.getScreenX(), mouse.getScreenY());
        double frame = sheet.grid.snapped(mouse.getX(), false);
        if (mouse.getX() < Grid.NAMES) {
            return;
        }
        if (mouse.getY() < Grid.RULER) {
            sheet.ruler.labelAt(timeline, mouse.getX(), mouse.getY()).ifPresent(label -> popups.label(label, onScreen));
            return;
        }
        sheet.view()
                .keyAt(timeline, placeOf(mouse))
                .ifPresentOrElse(
                        key -> {
                            session.select(Set.of(key));
                            popups.key(onScreen);
                        },
                        () -> commands.insert(sheet.view().trackAt(timeline, placeOf(mouse)), frame));
    }

    private void scroll(ScrollEvent wheel) {
        wheel.consume();
        if (wheel.isShortcutDown()) {
            sheet.zoom(Math.pow(ZOOM_PER_PIXEL, wheel.getDeltaY()), Math.max(Grid.NAMES, wheel.getX()));
        } else {
            sheet.pan(wheel.getDeltaX(), wheel.getDeltaY() / 2);
        }
    }

    private @Nullable Runnable shortcut(KeyEvent key) {
        return switch (key.getCode()) {
            case A -> () -> commands.selectAll(key.isShiftDown() ? List.of() : sheet.grid.tracks);
            case C -> commands::copy;
            case X -> commands::cut;
            case V -> commands::paste;
            case D -> commands::duplicate;
            case LEFT -> () -> transport.toKey(false);
            case RIGHT -> () -> transport.toKey(true);
            case EQUALS, PLUS, ADD -> () -> sheet.zoom(1.5);
            case MINUS, SUBTRACT -> () -> sheet.zoom(1 / 1.5);
            case SLASH, DIGIT0 -> sheet::fit;
            default -> null;
        };
    }

    private @Nullable Runnable plain(KeyEvent key) {
        return switch (key.getCode()) {
            case DELETE, BACK_SPACE -> commands::delete;
            case SPACE -> transport::toggle;
            case LEFT ->
                key.isAltDown() ? () -> commands.nudge(-1) : () -> transport.step(key.isShiftDown() ? -10 : -1);
            case RIGHT -> key.isAltDown() ? () -> commands.nudge(1) : () -> transport.step(key.isShiftDown() ? 10 : 1);
            case HOME -> () -> transport.goTo(0);
            case END -> () -> transport.goTo(session.length());
            case ENTER -> () -> popups.key(sheet.localToScreen(sheet.getWidth() / 2, 0));
            case ESCAPE -> session.selected().isEmpty() ? transport::rest : () -> session.select(Set.of());
            default -> null;
        };
    }

    private void cancel() {
        sheet.setDrag(null);
        session.level().ifPresent(OpenLevel::endPreview);
    }

    private static Vec placeOf(MouseEvent mouse) {
        return new Vec(mouse.getX(), mouse.getY());
    }
}
